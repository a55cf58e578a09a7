# A figure from fidbench (checksum 83c36fdc).
# To draw it again: gnuplot theorem_liang-zhou_basic-and-advanced.gp

name = "theorem_liang-zhou_basic-and-advanced"

# "liang-zhou"
$panel1_1 << END
6 942.43 6 6 887.256 1042.82
8 1172.8 8 8 1085.76 1258.7
10 1573.05 10 10 1460.65 1697.09
12 1414.05 12 12 1304.36 1574.74
14 1388.68 14 14 1294.14 1498.28
16 1430.48 16 16 1327.17 1548.29
END
# "liang-zhou-basic"
$panel1_2 << END
6 901.74 6 6 848.42 1026.87
8 1040.47 8 8 968.053 1123.19
10 1492.74 10 10 1369.36 1604.05
12 2332.48 12 12 2136.67 2593.74
14 3234.06 14 14 2996.78 3504.55
16 3474.16 16 16 3228.86 3832.17
END
# "liang-zhou"
$panel2_1 << END
6 64
8 98
10 121
12 134
14 151
16 182
END
# "liang-zhou-basic"
$panel2_2 << END
6 88
8 119
10 166
12 208
14 224
16 253
END
# "liang-zhou"
$panel3_1 << END
6 -5.562292592
8 -7.544024007
10 -9.543421285
12 -9.544405477
14 -8.30658199
16 -8.546133535
END
# "liang-zhou-basic"
$panel3_2 << END
6 -5.577925222
8 -7.547937886
10 -9.544405477
12 -9.544657247
14 -8.306650655
16 -8.546156423
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 576.4; font = 9  # in points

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
  set bmargin at screen 0.5517; set tmargin at screen 0.9306
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Cycles per query"
  unset nonlinear x; unset logscale x
  set xrange [5.4:16.6]
  set xtics ("6" 6, "8" 8, "10" 10, "12" 12, "14" 14, "16" 16)
  unset nonlinear y; unset logscale y
  set yrange [0:4062.101]
  set ytics ("0" 0, "1000" 1000, "2000" 2000, "3000" 3000, "4000" 4000)
  set xtics norotate center
  plot $panel1_1 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel1_2 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.5517; set tmargin at screen 0.9306
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [5.4:16.6]
  set xtics ("6" 6, "8" 8, "10" 10, "12" 12, "14" 14, "16" 16)
  unset nonlinear y; unset logscale y
  set yrange [0:268.18]
  set ytics ("0" 0, "50" 50, "100" 100, "150" 150, "200" 200, "250" 250)
  set xtics norotate center
  plot $panel2_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_2 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.0656; set tmargin at screen 0.4445
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [5.4:16.6]
  set xtics ("6" 6, "8" 8, "10" 10, "12" 12, "14" 14, "16" 16)
  unset nonlinear y; unset logscale y
  set yrange [-10.11734:0.5726794]
  set ytics ("-10" -10, "-8" -8, "-6" -6, "-4" -4, "-2" -2, "0" 0)
  set xtics norotate center
  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb "#888888"
  plot $panel3_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel3_2 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Liang–Zhou\0047s Section 3 and Section 4" at 347.8,563.4 center font ",11"
  set label "rank\0073 clustered, n = 2²⁴, U = 2⁴⁸\0073 throughput mode" at 347.8,548.4 center tc rgb "#555555"
  set label "liang-zhou" at 410.4,66.7 left
  set arrow from 384.4,66.7 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,66.7 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 395.4,66.7 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "liang-zhou-basic" at 410.4,54.1 left
  set arrow from 384.4,54.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,54.1 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 395.4,54.1 point pt 9 ps marker lw 1.2 lc rgb "#e69f00" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
