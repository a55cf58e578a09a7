# A figure from fidbench (checksum 4ae91b09).
# To draw it again: gnuplot frontier_uniform_n1e6_u6e7_throughput.gp

name = "frontier_uniform_n1e6_u6e7_throughput"

# "Pareto front"
$panel1_1 << END
16.53 0.9120915243
49.19 0.01354859092
124.54 0.004884057587
821.9 0.001111257587
END
# ""
$panel1_2 << END
64.59 0.1859485909
161.58 0.9012019243
END
# "bitvector"
$panel1_3 << END
16.53 0.9120915243 11.5101 36.3206 0.912092 0.912092
END
# "bitmap-trie"
$panel1_4 << END
64.59 0.1859485909 46.7293 88.1552 0.185949 0.185949
161.58 0.9012019243 111.982 240.658 0.901202 0.901202
END
# "elias-fano"
$panel1_5 << END
49.19 0.01354859092 46.0387 73.7098 0.0135486 0.0135486
END
# "gap-planes"
$panel1_6 << END
124.54 0.004884057587 116.341 176.999 0.00488406 0.00488406
END
# "liang-zhou"
$panel1_7 << END
821.9 0.001111257587 765.176 905.449 0.00111126 0.00111126
END
# "rrr"
$panel1_8 << END
157.44 0.2524211243 137.645 192.929 0.252421 0.252421
END
# "succincter"
$panel1_9 << END
508.9 0.009815257587 466.531 556.279 0.00981526 0.00981526
END
# "sdsl-sd"
$panel1_10 << END
178.29 0.02178005759 161.933 197.881 0.0217801 0.0217801
END
# "sdsl-rrr"
$panel1_11 << END
119.65 0.3059169909 102.917 135.757 0.305917 0.305917
264.34 0.09317139092 248.429 316.975 0.0931714 0.0931714
405.38 0.08465619092 381.205 459.286 0.0846562 0.0846562
971.05 0.3115361909 872.038 1064.07 0.311536 0.311536
END
# "sdsl-plain"
$panel1_12 << END
61.17 1.135087524 23.3583 70.2875 1.13509 1.13509
90.7 0.9475867243 70.3092 147.28 0.947587 0.947587
END
# "sdsl-hyb"
$panel1_13 << END
126.15 0.08921045759 116.601 144.991 0.0892105 0.0892105
END
# "Pareto front"
$panel2_1 << END
24.23 0.01354859092
52.75 0.004884057587
709.6 0.001111257587
END
# ""
$panel2_2 << END
133.44 0.1859485909
243.77 0.9012019243
END
# "bitvector"
$panel2_3 << END
86.82 0.9120915243 66.1015 147.478 0.912092 0.912092
END
# "bitmap-trie"
$panel2_4 << END
133.44 0.1859485909 119.473 198.15 0.185949 0.185949
243.77 0.9012019243 220.353 488.349 0.901202 0.901202
END
# "elias-fano"
$panel2_5 << END
24.23 0.01354859092 22.1345 40.4061 0.0135486 0.0135486
END
# "gap-planes"
$panel2_6 << END
52.75 0.004884057587 49.4132 85.4311 0.00488406 0.00488406
END
# "liang-zhou"
$panel2_7 << END
709.6 0.001111257587 661.241 806.401 0.00111126 0.00111126
END
# "rrr"
$panel2_8 << END
337.95 0.2524211243 308.807 389.057 0.252421 0.252421
END
# "succincter"
$panel2_9 << END
689.59 0.009815257587 647.97 762.647 0.00981526 0.00981526
END
# "sdsl-sd"
$panel2_10 << END
97.62 0.02178005759 91.5611 127.028 0.0217801 0.0217801
END
# "sdsl-rrr"
$panel2_11 << END
778.63 0.3059169909 721.753 977.605 0.305917 0.305917
743.54 0.09317139092 698.858 815.891 0.0931714 0.0931714
895.97 0.08465619092 820.661 1015.93 0.0846562 0.0846562
1356.09 0.3115361909 1270.06 1576.96 0.311536 0.311536
END
# "sdsl-plain"
$panel2_12 << END
229 1.135087524 205.824 277.077 1.13509 1.13509
214.53 0.9475867243 201.907 275.151 0.947587 0.947587
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 345.4; font = 9  # in points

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
  set bmargin at screen 0.2056; set tmargin at screen 0.8379
  set title "rank" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [8.56787:2118.488]
  set logscale x
  set xtics ("10" 10, "20" 20, "50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  unset nonlinear y; unset logscale y
  set yrange [0.0007332665:1.720213]
  set logscale y
  set ytics ("0.001" 0.001, "0.01" 0.01, "0.1" 0.1, "1" 1)
  set xtics norotate center
  set label "t=4" at 64.59,0.1859486 right offset -0.7,-0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=8" at 161.58,0.9012019 right offset -0.7,-0.4 font ",7" tc rgb "#56b4e9" front
  set label "block=15" at 119.65,0.305917 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=127" at 405.38,0.08465619 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=255" at 971.05,0.3115362 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "rank=v5" at 90.7,0.9475867 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#56b4e9", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel1_3 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel1_4 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_5 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_6 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_7 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_8 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_9 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_10 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_10 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_11 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel1_11 using 1:2 with points pt 4 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_12 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_12 using 1:2 with points pt 8 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_13 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel1_13 using 1:2 with points pt 12 ps marker lw 1.2 dt solid lc rgb "#999933"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.2056; set tmargin at screen 0.8379
  set title "select" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [8.56787:2118.488]
  set logscale x
  set xtics ("10" 10, "20" 20, "50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  unset nonlinear y; unset logscale y
  set yrange [0.0007332665:1.720213]
  set logscale y
  set ytics ("0.001" 0.001, "0.01" 0.01, "0.1" 0.1, "1" 1)
  set xtics norotate center
  set label "t=4" at 133.44,0.1859486 right offset -0.7,-0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=8" at 243.77,0.9012019 left offset 0.7,0.4 font ",7" tc rgb "#56b4e9" front
  set label "block=15" at 778.63,0.305917 center offset 0,0.9 font ",7" tc rgb "#882255" front
  set label "block=127" at 895.97,0.08465619 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "rank=v5" at 214.53,0.9475867 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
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
       $panel2_12 using 1:2 with points pt 8 ps marker lw 1.2 dt solid lc rgb "#332288"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,332.4 center font ",11"
  set label "uniform, n = 10⁶, U = 6·10⁷\0073 throughput mode" at 347.8,317.4 center tc rgb "#555555"
  set label "Pareto front" at 123.2,22.9 left
  set arrow from 97.2,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 97.2,22.9 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "bitvector" at 123.2,10.3 left
  set label "" at 108.2,10.3 point pt 5 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "bitmap-trie" at 213.8,22.9 left
  set label "" at 198.8,22.9 point pt 15 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "elias-fano" at 213.8,10.3 left
  set label "" at 198.8,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "gap-planes" at 300.9,22.9 left
  set label "" at 285.9,22.9 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "liang-zhou" at 300.9,10.3 left
  set label "" at 285.9,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "rrr" at 389.6,22.9 left
  set label "" at 374.6,22.9 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "succincter" at 389.6,10.3 left
  set label "" at 374.6,10.3 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "sdsl-sd" at 475.9,22.9 left
  set label "" at 460.9,22.9 point pt 6 ps marker lw 1.2 lc rgb "#222222" front
  set label "sdsl-rrr" at 475.9,10.3 left
  set label "" at 460.9,10.3 point pt 4 ps marker lw 1.2 lc rgb "#882255" front
  set label "sdsl-plain" at 547.4,22.9 left
  set label "" at 532.4,22.9 point pt 8 ps marker lw 1.2 lc rgb "#332288" front
  set label "sdsl-hyb" at 547.4,10.3 left
  set label "" at 532.4,10.3 point pt 12 ps marker lw 1.2 lc rgb "#999933" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
