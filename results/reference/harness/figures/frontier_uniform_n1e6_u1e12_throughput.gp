# A figure from fidbench (checksum 8c59dfa7).
# To draw it again: gnuplot frontier_uniform_n1e6_u1e12_throughput.gp

name = "frontier_uniform_n1e6_u1e12_throughput"

# "Pareto front"
$panel1_1 << END
53.59 1.054996403
55 0.8107724027
93.01 0.6886604027
122.55 0.6276044027
145.67 0.5970764027
END
# ""
$panel1_2 << END
54.56 1.543380403
53.59 1.054996403
55 0.8107724027
93.01 0.6886604027
122.55 0.6276044027
145.67 0.5970764027
END
# "elias-fano"
$panel1_3 << END
55 0.8107724027 50.1818 73.2662 0.810772 0.810772
54.56 1.543380403 50.9163 63.2139 1.54338 1.54338
53.59 1.054996403 49.5651 76.4645 1.055 1.055
93.01 0.6886604027 86.4423 116.361 0.68866 0.68866
122.55 0.6276044027 114.197 160.104 0.627604 0.627604
145.67 0.5970764027 134.202 189.953 0.597076 0.597076
END
# "sdsl-sd"
$panel1_4 << END
187.67 1.270228403 173.685 239.926 1.27023 1.27023
END
# "sorted-array"
$panel1_5 << END
347.86 42.6259404 271.946 566.31 42.6259 42.6259
END
# "elias-fano"
$panel1_6 << END
132.76 0.8107724027 122.145 166.978 0.810772 0.810772
END
# "elias-fano"
$panel1_7 << END
58.83 0.8107724027 54.8778 93.397 0.810772 0.810772
END
# "sdsl-sd"
$panel1_8 << END
209.34 1.270228403 181.889 233.423 1.27023 1.27023
END
# "sdsl-sd"
$panel1_9 << END
190.46 1.270228403 176.623 226.633 1.27023 1.27023
END
# "Pareto front"
$panel2_1 << END
5.7 42.6259404
26.85 1.543380403
29.45 1.054996403
31.59 0.8107724027
56.31 0.6886604027
97.42 0.6276044027
117.68 0.5970764027
END
# ""
$panel2_2 << END
26.85 1.543380403
29.45 1.054996403
31.59 0.8107724027
56.31 0.6886604027
97.42 0.6276044027
117.68 0.5970764027
END
# "elias-fano"
$panel2_3 << END
31.59 0.8107724027 25.1758 38.9471 0.810772 0.810772
26.85 1.543380403 25.2657 44.004 1.54338 1.54338
29.45 1.054996403 25.7591 42.2014 1.055 1.055
56.31 0.6886604027 52.5965 75.7938 0.68866 0.68866
97.42 0.6276044027 89.3172 121.709 0.627604 0.627604
117.68 0.5970764027 108.604 150.257 0.597076 0.597076
END
# "sdsl-sd"
$panel2_4 << END
107.95 1.270228403 100.99 137.665 1.27023 1.27023
END
# "sorted-array"
$panel2_5 << END
5.7 42.6259404 4.90084 8.50507 42.6259 42.6259
END
# "elias-fano"
$panel2_6 << END
85.84 0.8107724027 74.2219 128.867 0.810772 0.810772
END
# "elias-fano"
$panel2_7 << END
51.74 0.8107724027 47.8152 81.3255 0.810772 0.810772
END
# "sdsl-sd"
$panel2_8 << END
113.52 1.270228403 105.96 140.476 1.27023 1.27023
END
# "sdsl-sd"
$panel2_9 << END
115.04 1.270228403 104.28 143.753 1.27023 1.27023
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 332.8; font = 9  # in points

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
  set bmargin at screen 0.1755; set tmargin at screen 0.8317
  set title "rank" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [3.685564:753.0455]
  set logscale x
  set xtics ("5" 5, "10" 10, "20" 20, "50" 50, "100" 100, "200" 200, "500" 500)
  unset nonlinear y; unset logscale y
  set yrange [0.4621801:55.06715]
  set logscale y
  set ytics ("0.5" 0.5, "1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50)
  set xtics norotate center
  set label " avx512" at 55,0.8107724 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=7 avx512" at 54.56,1.54338 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=8 avx512" at 53.59,1.054996 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=10 avx512" at 93.01,0.6886604 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=12 avx512" at 145.67,0.5970764 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label " avx512" at 187.67,1.270228 right offset -0.7,-0.4 font ",7" tc rgb "#222222" front
  set label " portable" at 132.76,0.8107724 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label " avx2" at 58.83,0.8107724 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label " portable" at 209.34,1.270228 left offset 0.7,0.4 font ",7" tc rgb "#222222" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_4 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_5 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_6 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_7 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_8 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_9 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.1755; set tmargin at screen 0.8317
  set title "select" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [3.685564:753.0455]
  set logscale x
  set xtics ("5" 5, "10" 10, "20" 20, "50" 50, "100" 100, "200" 200, "500" 500)
  unset nonlinear y; unset logscale y
  set yrange [0.4621801:55.06715]
  set logscale y
  set ytics ("0.5" 0.5, "1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50)
  set xtics norotate center
  set label " avx512" at 31.59,0.8107724 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=7 avx512" at 26.85,1.54338 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=8 avx512" at 29.45,1.054996 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=10 avx512" at 56.31,0.6886604 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=11 avx512" at 97.42,0.6276044 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label "t=12 avx512" at 117.68,0.5970764 left offset 0.9,-0.25 font ",7" tc rgb "#0072b2" front
  set label " avx512" at 107.95,1.270228 right offset -0.7,-0.4 font ",7" tc rgb "#222222" front
  set label " portable" at 85.84,0.8107724 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label " portable" at 113.52,1.270228 center offset 0,0.9 font ",7" tc rgb "#222222" front
  set label " avx2" at 115.04,1.270228 left offset 0.9,-0.25 font ",7" tc rgb "#222222" front
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_4 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_5 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_6 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_7 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_8 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_9 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,319.8 center font ",11"
  set label "uniform, n = 10⁶, U = 10¹²\0073 throughput mode" at 347.8,304.8 center tc rgb "#555555"
  set label "Pareto front" at 207.8,10.3 left
  set arrow from 181.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 181.8,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "elias-fano" at 298.4,10.3 left
  set label "" at 283.4,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "sdsl-sd" at 382.2,10.3 left
  set label "" at 367.2,10.3 point pt 6 ps marker lw 1.2 lc rgb "#222222" front
  set label "sorted-array" at 453.7,10.3 left
  set label "" at 438.7,10.3 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
