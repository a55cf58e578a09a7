# A figure from fidbench (checksum a7c43344).
# To draw it again: gnuplot frontier_uniform_n1e6_u1e12_throughput.gp

name = "frontier_uniform_n1e6_u1e12_throughput"

# "Pareto front"
$panel1_1 << END
39.08 1.054996403
39.34 0.8107724027
74.95 0.6886604027
107.28 0.6276044027
130.25 0.5970764027
END
# ""
$panel1_2 << END
39.73 1.543380403
39.08 1.054996403
39.34 0.8107724027
74.95 0.6886604027
107.28 0.6276044027
130.25 0.5970764027
END
# "elias-fano"
$panel1_3 << END
39.34 0.8107724027
39.73 1.543380403
39.08 1.054996403
74.95 0.6886604027
107.28 0.6276044027
130.25 0.5970764027
END
# "sdsl-sd"
$panel1_4 << END
180.92 1.270228403
END
# "sorted-array"
$panel1_5 << END
195.35 42.6259404
END
# "elias-fano"
$panel1_6 << END
112.16 0.8107724027
END
# "elias-fano"
$panel1_7 << END
79.63 0.8107724027
END
# "sdsl-sd"
$panel1_8 << END
185.72 1.270228403
END
# "sdsl-sd"
$panel1_9 << END
194.46 1.270228403
END
# "Pareto front"
$panel2_1 << END
4.57 42.6259404
22.32 1.054996403
23 0.8107724027
47.23 0.6886604027
84.31 0.6276044027
106.24 0.5970764027
END
# ""
$panel2_2 << END
23.37 1.543380403
22.32 1.054996403
23 0.8107724027
47.23 0.6886604027
84.31 0.6276044027
106.24 0.5970764027
END
# "elias-fano"
$panel2_3 << END
23 0.8107724027
23.37 1.543380403
22.32 1.054996403
47.23 0.6886604027
84.31 0.6276044027
106.24 0.5970764027
END
# "sdsl-sd"
$panel2_4 << END
99.48 1.270228403
END
# "sorted-array"
$panel2_5 << END
4.57 42.6259404
END
# "elias-fano"
$panel2_6 << END
67.37 0.8107724027
END
# "elias-fano"
$panel2_7 << END
40.09 0.8107724027
END
# "sdsl-sd"
$panel2_8 << END
108.26 1.270228403
END
# "sdsl-sd"
$panel2_9 << END
101.12 1.270228403
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 300.0  # in points

do for [format in formats] {
  reset
  set encoding utf8
  if (format eq "svg") {
    set terminal svg size width,height dynamic noenhanced font "sans-serif,9" \
      linewidth 0.8 dashlength 0.7 background "white"
    marker = 0.62
  }
  if (format eq "pdf") {
    set terminal pdfcairo size width/72,height/72 noenhanced font "sans,9" \
      fontscale 0.75 linewidth 1.6 dashlength 1.4
    marker = 0.95
  }
  if (format eq "png") {
    set terminal pngcairo size 2*width,2*height noenhanced font "sans,9" \
      fontscale 1.5 linewidth 1.6 dashlength 1.4
    marker = 1.4
  }
  set output name.".".format
  set multiplot
  unset key
  set border 3 lc rgb "#444444"
  set tics nomirror out scale 0.5,0
  set grid lt 1 lw 0.6 lc rgb "#e4e4e4"

  # Panel 1
  set lmargin at screen 0.1007; set rmargin at screen 0.4866
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "rank" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [3.648063:244.7188]
  set logscale x
  set xtics ("5" 5, "10" 10, "20" 20, "50" 50, "100" 100, "200" 200)
  unset nonlinear y; unset logscale y
  set yrange [0.4621801:55.06715]
  set logscale y
  set ytics ("0.5" 0.5, "1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50)
  set label " avx512" at 39.34,0.8107724 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=7 avx512" at 39.73,1.54338 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=8 avx512" at 39.08,1.054996 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=11 avx512" at 107.28,0.6276044 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label " avx512" at 180.92,1.270228 right offset -0.7,-0.4 font ",7" tc rgb "#222222" front
  set label " portable" at 112.16,0.8107724 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label " avx2" at 79.63,0.8107724 center offset 0,0.9 font ",7" tc rgb "#0072b2" front
  set label " avx2" at 194.46,1.270228 center offset 0,0.9 font ",7" tc rgb "#222222" front
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.4 lc rgb "#0072b2", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_4 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_5 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_6 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_7 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_8 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_9 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "select" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [3.648063:244.7188]
  set logscale x
  set xtics ("5" 5, "10" 10, "20" 20, "50" 50, "100" 100, "200" 200)
  unset nonlinear y; unset logscale y
  set yrange [0.4621801:55.06715]
  set logscale y
  set ytics ("0.5" 0.5, "1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50)
  set label " avx512" at 23,0.8107724 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=7 avx512" at 23.37,1.54338 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=8 avx512" at 22.32,1.054996 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=11 avx512" at 84.31,0.6276044 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label " avx512" at 99.48,1.270228 right offset -0.7,-0.4 font ",7" tc rgb "#222222" front
  set label " portable" at 67.37,0.8107724 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label " avx2" at 40.09,0.8107724 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label " portable" at 108.26,1.270228 left offset 0.7,0.4 font ",7" tc rgb "#222222" front
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.4 lc rgb "#0072b2", \
       $panel2_3 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_4 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel2_5 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222", \
       $panel2_6 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_7 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_8 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel2_9 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9567 center font ",11"
  set label "uniform, n = 10⁶, U = 10¹²\0073 throughput mode" at screen 0.5,0.9068 center tc rgb "#555555"
  set key at screen 0.5,0.0649 center top vertical maxrows 1 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "elias-fano", \
       keyentry with points pt 6 ps marker lw 1.2 lc rgb "#222222" title "sdsl-sd", \
       keyentry with points pt 2 ps marker lw 1.2 lc rgb "#222222" title "sorted-array"
  unset multiplot
  unset output
}
