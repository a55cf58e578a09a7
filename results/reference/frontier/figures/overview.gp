# A figure from fidbench (checksum c7dcf0f2).
# To draw it again: gnuplot overview.gp

name = "overview"

# "Pareto front"
$panel1_1 << END
38.96 0.0354124027
END
# ""
$panel1_2 << END
53.75 0.8107724027
150.25 0.5970764027
END
# ""
$panel1_3 << END
134.13 0.2919884027
242.48 0.1989324027
END
# ""
$panel1_4 << END
787.91 0.0671564027
992.68 0.0569164027
END
# "sorted-array"
$panel1_5 << END
448.51 42.6259404 354.612 675.098 42.6259 42.6259
END
# "static-btree"
$panel1_6 << END
110.39 50.6287564 83.8062 188.409 50.6288 50.6288
END
# "gamma-node"
$panel1_7 << END
269.51 67.6288844 237.068 348.633 67.6289 67.6289
END
# "elias-fano"
$panel1_8 << END
53.75 0.8107724027 49.0531 80.9239 0.810772 0.810772
150.25 0.5970764027 139.655 187.423 0.597076 0.597076
END
# "gap-planes"
$panel1_9 << END
134.13 0.2919884027 125.409 173.91 0.291988 0.291988
242.48 0.1989324027 223.174 279.313 0.198932 0.198932
END
# "shuffled-buckets"
$panel1_10 << END
38.96 0.0354124027 36.6508 59.1466 0.0354124 0.0354124
END
# "liang-zhou"
$panel1_11 << END
787.91 0.0671564027 736.017 902.88 0.0671564 0.0671564
992.68 0.0569164027 924.734 1086.29 0.0569164 0.0569164
END
# "sdsl-sd"
$panel1_12 << END
196.09 1.270228403 181.497 213.718 1.27023 1.27023
END
# "elias-fano"
$panel1_13 << END
62.68 0.8107724027 55.5996 99.3962 0.810772 0.810772
END
# "gap-planes"
$panel1_14 << END
148.67 0.2919884027 135.047 181.355 0.291988 0.291988
END
# "shuffled-buckets"
$panel1_15 << END
84.53 0.0354124027 72.6334 115.789 0.0354124 0.0354124
END
# "sdsl-sd"
$panel1_16 << END
203.37 1.270228403 180.341 223.207 1.27023 1.27023
END
# "Pareto front"
$panel2_1 << END
16.53 54.72549146
49.19 0.8129154552
124.54 0.2930434552
821.9 0.0666754552
END
# ""
$panel2_2 << END
64.59 11.15691546
161.58 54.07211546
END
# "bitvector"
$panel2_3 << END
16.53 54.72549146 11.5101 36.3206 54.7255 54.7255
END
# "bitmap-trie"
$panel2_4 << END
64.59 11.15691546 46.7293 88.1552 11.1569 11.1569
161.58 54.07211546 111.982 240.658 54.0721 54.0721
END
# "elias-fano"
$panel2_5 << END
49.19 0.8129154552 46.0387 73.7098 0.812915 0.812915
END
# "gap-planes"
$panel2_6 << END
124.54 0.2930434552 116.341 176.999 0.293043 0.293043
END
# "liang-zhou"
$panel2_7 << END
821.9 0.0666754552 765.176 905.449 0.0666755 0.0666755
END
# "rrr"
$panel2_8 << END
157.44 15.14526746 137.645 192.929 15.1453 15.1453
END
# "succincter"
$panel2_9 << END
508.9 0.5889154552 466.531 556.279 0.588915 0.588915
END
# "sdsl-sd"
$panel2_10 << END
178.29 1.306803455 161.933 197.881 1.3068 1.3068
END
# "sdsl-rrr"
$panel2_11 << END
119.65 18.35501946 102.917 135.757 18.355 18.355
264.34 5.590283455 248.429 316.975 5.59028 5.59028
405.38 5.079371455 381.205 459.286 5.07937 5.07937
971.05 18.69217146 872.038 1064.07 18.6922 18.6922
END
# "sdsl-plain"
$panel2_12 << END
61.17 68.10525146 23.3583 70.2875 68.1053 68.1053
90.7 56.85520346 70.3092 147.28 56.8552 56.8552
END
# "sdsl-hyb"
$panel2_13 << END
126.15 5.352627455 116.601 144.991 5.35263 5.35263
END
# "Pareto front"
$panel3_1 << END
6.1 42.6259404
36.28 0.8107724027
80.72 0.2919884027
197.43 0.1989324027
240.52 0.0354124027
END
# ""
$panel3_2 << END
36.28 0.8107724027
127.1 0.5970764027
END
# ""
$panel3_3 << END
80.72 0.2919884027
197.43 0.1989324027
END
# ""
$panel3_4 << END
700.17 0.0671564027
893.74 0.0569164027
END
# "sorted-array"
$panel3_5 << END
6.1 42.6259404 5.06421 7.78807 42.6259 42.6259
END
# "static-btree"
$panel3_6 << END
8.21 50.6287564 6.67021 9.30179 50.6288 50.6288
END
# "gamma-node"
$panel3_7 << END
6.66 67.6288844 5.07192 8.03303 67.6289 67.6289
END
# "elias-fano"
$panel3_8 << END
36.28 0.8107724027 24.6792 45.511 0.810772 0.810772
127.1 0.5970764027 111.517 145.67 0.597076 0.597076
END
# "gap-planes"
$panel3_9 << END
80.72 0.2919884027 62.7517 94.1113 0.291988 0.291988
197.43 0.1989324027 163.508 235.982 0.198932 0.198932
END
# "shuffled-buckets"
$panel3_10 << END
240.52 0.0354124027 222.306 275.628 0.0354124 0.0354124
END
# "liang-zhou"
$panel3_11 << END
700.17 0.0671564027 655.554 797.859 0.0671564 0.0671564
893.74 0.0569164027 820.547 995.684 0.0569164 0.0569164
END
# "sdsl-sd"
$panel3_12 << END
137.86 1.270228403 109.848 149.089 1.27023 1.27023
END
# "Pareto front"
$panel4_1 << END
24.23 0.8129154552
52.75 0.2930434552
709.6 0.0666754552
END
# ""
$panel4_2 << END
133.44 11.15691546
243.77 54.07211546
END
# "bitvector"
$panel4_3 << END
86.82 54.72549146 66.1015 147.478 54.7255 54.7255
END
# "bitmap-trie"
$panel4_4 << END
133.44 11.15691546 119.473 198.15 11.1569 11.1569
243.77 54.07211546 220.353 488.349 54.0721 54.0721
END
# "elias-fano"
$panel4_5 << END
24.23 0.8129154552 22.1345 40.4061 0.812915 0.812915
END
# "gap-planes"
$panel4_6 << END
52.75 0.2930434552 49.4132 85.4311 0.293043 0.293043
END
# "liang-zhou"
$panel4_7 << END
709.6 0.0666754552 661.241 806.401 0.0666755 0.0666755
END
# "rrr"
$panel4_8 << END
337.95 15.14526746 308.807 389.057 15.1453 15.1453
END
# "succincter"
$panel4_9 << END
689.59 0.5889154552 647.97 762.647 0.588915 0.588915
END
# "sdsl-sd"
$panel4_10 << END
97.62 1.306803455 91.5611 127.028 1.3068 1.3068
END
# "sdsl-rrr"
$panel4_11 << END
778.63 18.35501946 721.753 977.605 18.355 18.355
743.54 5.590283455 698.858 815.891 5.59028 5.59028
895.97 5.079371455 820.661 1015.93 5.07937 5.07937
1356.09 18.69217146 1270.06 1576.96 18.6922 18.6922
END
# "sdsl-plain"
$panel4_12 << END
229 68.10525146 205.824 277.077 68.1053 68.1053
214.53 56.85520346 201.907 275.151 56.8552 56.8552
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 638.2; font = 9  # in points

do for [format in formats] {
  reset
  set encoding utf8
  if (format eq "svg") {
    set terminal svg size width,height dynamic noenhanced font "sans-serif,".font \
      linewidth 0.8 dashlength 0.7 background "white"
    marker = 0.62
  }
  if (format eq "pdf") {
    set terminal pdfcairo size width/72,height/72 noenhanced font "sans,".font \
      fontscale 0.75 linewidth 1.6 dashlength 1.4
    marker = 0.95
  }
  if (format eq "png") {
    set terminal pngcairo size 2*width,2*height noenhanced font "sans,".font \
      fontscale 1.5 linewidth 1.6 dashlength 1.4
    marker = 1.4
  }
  set output name.".".format
  set multiplot
  unset key
  set errorbars 0.5
  set style textbox opaque noborder margins 0.3,0.3
  set border 3 lc rgb "#444444"
  set tics nomirror out scale 0.5,0
  set grid lt 1 lw 0.6 lc rgb "#e4e4e4"

  # Panel 1
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.5700; set tmargin at screen 0.9123
  set title "rank, sparse keys: n = 10⁶, U = 10¹²" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [3.588504:2225.461]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.02249644:107.2067]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label " avx512" at 53.75,0.8107724 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=12 avx512" at 150.25,0.5970764 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label " avx512" at 134.13,0.2919884 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=10 avx512" at 242.48,0.1989324 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label " avx512" at 38.96,0.0354124 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "t=11" at 992.68,0.0569164 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label " avx512" at 196.09,1.270228 right offset -0.7,-0.4 font ",7" tc rgb "#222222" front
  set label " avx2" at 62.68,0.8107724 center offset 0,0.9 font ",7" tc rgb "#0072b2" front
  set label " avx2" at 148.67,0.2919884 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  set label " avx2" at 84.53,0.0354124 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label " avx2" at 203.37,1.270228 left offset 0.7,0.4 font ",7" tc rgb "#222222" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel1_3 using 1:2 with lines lw 0.7 dt solid lc rgb "#009e73", \
       $panel1_4 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_5 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_6 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_7 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_8 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_9 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_10 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_10 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_11 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_11 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_12 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_12 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_13 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_13 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_14 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_14 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_15 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_15 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_16 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_16 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.5700; set tmargin at screen 0.9123
  set title "rank, dense keys: n = 10⁶, U = 6·10⁷" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [3.588504:2225.461]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.02249644:107.2067]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label "t=4" at 64.59,11.15692 right offset -0.7,-0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=8" at 161.58,54.07212 right offset -0.7,-0.4 font ",7" tc rgb "#56b4e9" front
  set label "block=15" at 119.65,18.35502 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=127" at 405.38,5.079371 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=255" at 971.05,18.69217 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "rank=v5" at 90.7,56.8552 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#56b4e9", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel2_3 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel2_4 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_5 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel2_6 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_7 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel2_8 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_9 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_10 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_10 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_11 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel2_11 using 1:2 with points pt 4 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel2_12 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel2_12 using 1:2 with points pt 8 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_13 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel2_13 using 1:2 with points pt 12 ps marker lw 1.2 dt solid lc rgb "#999933"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.1310; set tmargin at screen 0.4732
  set title "select, sparse keys: n = 10⁶, U = 10¹²" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [3.588504:2225.461]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.02249644:107.2067]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label "t=12" at 127.1,0.5970764 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=10" at 197.43,0.1989324 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=11" at 893.74,0.0569164 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  plot $panel3_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel3_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel3_3 using 1:2 with lines lw 0.7 dt solid lc rgb "#009e73", \
       $panel3_4 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel3_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel3_5 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel3_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel3_6 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel3_7 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel3_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel3_8 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel3_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel3_9 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_10 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel3_10 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel3_11 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel3_11 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel3_12 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel3_12 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.1310; set tmargin at screen 0.4732
  set title "select, dense keys: n = 10⁶, U = 6·10⁷" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [3.588504:2225.461]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.02249644:107.2067]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label "t=4" at 133.44,11.15692 right offset -0.7,-0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=8" at 243.77,54.07212 left offset 0.7,0.4 font ",7" tc rgb "#56b4e9" front
  set label "block=15" at 778.63,18.35502 center offset 0,0.9 font ",7" tc rgb "#882255" front
  set label "block=127" at 895.97,5.079371 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "rank=v5" at 214.53,56.8552 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  plot $panel4_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel4_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#56b4e9", \
       $panel4_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel4_3 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel4_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel4_4 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel4_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel4_5 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel4_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel4_6 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel4_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel4_7 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel4_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel4_8 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel4_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel4_9 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel4_10 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel4_10 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel4_11 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel4_11 using 1:2 with points pt 4 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel4_12 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel4_12 using 1:2 with points pt 8 ps marker lw 1.2 dt solid lc rgb "#332288"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,625.2 center font ",11"
  set label "uniform keys, throughput mode\0073 lines join a structure\0047s values of t" at 347.8,610.2 center tc rgb "#555555"
  set label "Pareto front" at 99.5,35.5 left
  set arrow from 73.5,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 73.5,35.5 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "sorted-array" at 99.5,22.9 left
  set label "" at 84.5,22.9 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  set label "static-btree" at 99.5,10.3 left
  set label "" at 84.5,10.3 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "gamma-node" at 192.5,35.5 left
  set label "" at 177.5,35.5 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "elias-fano" at 192.5,22.9 left
  set label "" at 177.5,22.9 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "gap-planes" at 192.5,10.3 left
  set label "" at 177.5,10.3 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "shuffled-buckets" at 288.3,35.5 left
  set label "" at 273.3,35.5 point pt 11 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "liang-zhou" at 288.3,22.9 left
  set label "" at 273.3,22.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "sdsl-sd" at 288.3,10.3 left
  set label "" at 273.3,10.3 point pt 6 ps marker lw 1.2 lc rgb "#222222" front
  set label "bitvector" at 404.3,35.5 left
  set label "" at 389.3,35.5 point pt 5 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "bitmap-trie" at 404.3,22.9 left
  set label "" at 389.3,22.9 point pt 15 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "rrr" at 404.3,10.3 left
  set label "" at 389.3,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "succincter" at 491.5,35.5 left
  set label "" at 476.5,35.5 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "sdsl-rrr" at 491.5,22.9 left
  set label "" at 476.5,22.9 point pt 4 ps marker lw 1.2 lc rgb "#882255" front
  set label "sdsl-plain" at 491.5,10.3 left
  set label "" at 476.5,10.3 point pt 8 ps marker lw 1.2 lc rgb "#332288" front
  set label "sdsl-hyb" at 577.8,35.5 left
  set label "" at 562.8,35.5 point pt 12 ps marker lw 1.2 lc rgb "#999933" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
