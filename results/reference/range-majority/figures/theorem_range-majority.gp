# A figure from fidbench (checksum 44eac405).
# To draw it again: gnuplot theorem_range-majority.gp

name = "theorem_range-majority"

# "range-majority"
$panel1_1 << END
4096 142
16384 157
65536 176
262144 185
1048576 189
4194304 191
END
# "range-majority"
$panel2_1 << END
64 89.026
512 110.724
4096 134.909
32768 139.833
262144 146.699
END
# "range-majority-scan"
$panel2_2 << END
64 18.845
512 130.831
4096 1026.931
32768 8195.208
262144 65539.625
END
# "range-majority"
$panel3_1 << END
128 1800
64 986
32 560
16 323
8 185
4 126
2 67
END
# "range-majority-compact"
$panel3_2 << END
128 1661
64 964
32 565
16 357
8 238
4 211
2 87
END
# "range-majority"
$panel4_1 << END
128 1801
64 1091
32 663
16 395
8 241
4 146
2 68
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 544.0  # in points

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
  set bmargin at screen 0.5566; set tmargin at screen 0.8970
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [2702.352:6357376]
  set logscale x
  set xtics ("2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304)
  unset nonlinear y; unset logscale y
  set yrange [54.99313:2194.219]
  set logscale y
  set ytics ("100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.5566; set tmargin at screen 0.8970
  set title "" offset 0,-0.7
  set xlabel "The range\0047s length" offset 0,0.4
  set ylabel "Words read, on average"
  unset nonlinear x; unset logscale x
  set xrange [38.85424:431798.9]
  set logscale x
  set xtics ("2⁶" 64, "2⁸" 256, "2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144)
  unset nonlinear y; unset logscale y
  set yrange [11.55361:106901.2]
  set logscale y
  set ytics ("10²" 100, "10³" 1000, "10⁴" 10000, "10⁵" 100000)
  plot $panel2_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_2 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.1007; set rmargin at screen 0.4866
  set bmargin at screen 0.1095; set tmargin at screen 0.4499
  set title "" offset 0,-0.7
  set xlabel "1/α" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [1.558329:164.2785]
  set logscale x
  set xtics ("2" 2, "4" 4, "8" 8, "16" 16, "32" 32, "64" 64, "128" 128)
  unset nonlinear y; unset logscale y
  set yrange [54.99313:2194.219]
  set logscale y
  set ytics ("100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  plot $panel3_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel3_2 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.1095; set tmargin at screen 0.4499
  set title "" offset 0,-0.7
  set xlabel "1/β" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [1.558329:164.2785]
  set logscale x
  set xtics ("2" 2, "4" 4, "8" 8, "16" 16, "32" 32, "64" 64, "128" 128)
  unset nonlinear y; unset logscale y
  set yrange [54.99313:2194.219]
  set logscale y
  set ytics ("100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  plot $panel4_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority: words read by a query" at screen 0.5,0.9761 center font ",11"
  set label "planted majorities and near misses" at screen 0.5,0.9485 center tc rgb "#555555"
  set key at screen 0.5,0.0359 center top vertical maxrows 1 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2" title "range-majority", \
       keyentry with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222" title "range-majority-scan", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "range-majority-compact"
  unset multiplot
  unset output
}
