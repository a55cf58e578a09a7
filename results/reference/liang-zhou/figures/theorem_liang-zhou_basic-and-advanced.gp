# A figure from fidbench (checksum 1fd8b084).
# To draw it again: gnuplot theorem_liang-zhou_basic-and-advanced.gp

name = "theorem_liang-zhou_basic-and-advanced"

# "liang-zhou"
$panel1_1 << END
6 943.46
8 1175.97
10 1107.58
12 1465.32
14 2162.05
16 2342.16
END
# "liang-zhou-basic"
$panel1_2 << END
6 808.75
8 924.41
10 1147.87
12 1782.64
14 2542.88
16 2867.77
END
# "liang-zhou"
$panel2_1 << END
6 84
8 118
10 159
12 208
14 223
16 259
END
# "liang-zhou-basic"
$panel2_2 << END
6 77
8 104
10 153
12 193
14 215
16 246
END
# "liang-zhou"
$panel3_1 << END
6 -4.907499807
8 -7.366938131
10 -9.489626424
12 -9.519815938
14 -8.289133565
16 -8.529924886
END
# "liang-zhou-basic"
$panel3_2 << END
6 -4.907499807
8 -7.366938131
10 -9.489626424
12 -9.519815938
14 -8.289133565
16 -8.529924886
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 888.0; height = 300.0  # in points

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
  set lmargin at screen 0.0676; set rmargin at screen 0.3266
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Cycles a query"
  unset nonlinear x; unset logscale x
  set xrange [5.4:16.6]
  set xtics ("6" 6, "8" 8, "10" 10, "12" 12, "14" 14, "16" 16)
  unset nonlinear y; unset logscale y
  set yrange [0:3039.836]
  set ytics ("0" 0, "500" 500, "1000" 1000, "1500" 1500, "2000" 2000, "2500" 2500, "3000" 3000)
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.3964; set rmargin at screen 0.6554
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [5.4:16.6]
  set xtics ("6" 6, "8" 8, "10" 10, "12" 12, "14" 14, "16" 16)
  unset nonlinear y; unset logscale y
  set yrange [0:274.54]
  set ytics ("0" 0, "50" 50, "100" 100, "150" 150, "200" 200, "250" 250)
  plot $panel2_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_2 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.7252; set rmargin at screen 0.9842
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [5.4:16.6]
  set xtics ("6" 6, "8" 8, "10" 10, "12" 12, "14" 14, "16" 16)
  unset nonlinear y; unset logscale y
  set yrange [-10.091:0.571189]
  set ytics ("-10" -10, "-8" -8, "-6" -6, "-4" -4, "-2" -2, "0" 0)
  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb "#888888"
  plot $panel3_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel3_2 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Liang–Zhou\0047s Section 3 and Section 4" at screen 0.5,0.9567 center font ",11"
  set label "rank\0073 clustered, n = 2²⁴, U = 2⁴⁸\0073 throughput mode" at screen 0.5,0.9068 center tc rgb "#555555"
  set key at screen 0.5,0.0649 center top vertical maxrows 1 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "liang-zhou", \
       keyentry with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00" title "liang-zhou-basic"
  unset multiplot
  unset output
}
