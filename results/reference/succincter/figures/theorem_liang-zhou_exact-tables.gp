# A figure from fidbench (checksum 7e40e003).
# To draw it again: gnuplot theorem_liang-zhou_exact-tables.gp

name = "theorem_liang-zhou_exact-tables"

# "succincter:split=table"
$panel1_1 << END
1 0.4121048052
2 0.2158071596
3 0.1082403261
4 0.05608101674
5 0.03372307607
6 0.0224487383
7 0.01721592733
8 0.01624508687
9 0.01936455556
10 0.02665539571
11 0.03941555807
END
# "succincter"
$panel1_2 << END
1 0.4121048052
2 0.2158071596
3 0.1082403261
4 0.05608101674
5 0.03372307607
6 0.01855774709
7 0.01029129812
8 0.005741317953
9 0.003802498068
10 0.003313263144
11 0.003476341452
END
# "succincter:precision=8,split=table"
$panel1_3 << END
1 0.4121038515
3 0.1103918154
5 0.03613968679
7 0.01954861471
9 0.02039070913
11 0.03526993581
END
# "succincter:precision=8"
$panel1_4 << END
1 0.4121038515
3 0.1103918154
5 0.03613968679
7 0.01230641195
9 0.006273468222
11 0.005937774862
END
# "succincter:split=table"
$panel2_1 << END
1 0.4042036135
2 0.2078172762
3 0.1001064379
4 0.04768963643
5 0.02488632986
6 0.01282234975
7 0.006230552877
8 0.002741058554
9 0.001482208456
10 0.0007478792325
11 0.0003988344327
END
# "succincter"
$panel2_2 << END
1 0.4042036135
2 0.2078172762
3 0.1001064379
4 0.04768963643
5 0.02488632986
6 0.01282234975
7 0.006259163107
8 0.003085334982
9 0.001631935324
10 0.000903328146
11 0.0005647737637
END
# "succincter:precision=8,split=table"
$panel2_3 << END
1 0.4042036135
3 0.1022855837
5 0.02744217702
7 0.009115417685
9 0.004544456686
11 0.003580291952
END
# "succincter:precision=8"
$panel2_4 << END
1 0.4042036135
3 0.1022855837
5 0.02744217702
7 0.008555610861
9 0.004167755331
11 0.003091057028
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
  set title "tables counted" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [0.4:11.6]
  set xtics ("2" 2, "4" 4, "6" 6, "8" 8, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0.0002629903:0.624972]
  set logscale y
  set ytics ("0.001" 0.001, "0.01" 0.01, "0.1" 0.1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.1755; set tmargin at screen 0.8317
  set title "without tables" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [0.4:11.6]
  set xtics ("2" 2, "4" 4, "6" 6, "8" 8, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0.0002629903:0.624972]
  set logscale y
  set ytics ("0.001" 0.001, "0.01" 0.01, "0.1" 0.1)
  set xtics norotate center
  plot $panel2_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel2_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_4 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The paper\0047s exact tables against computed splits" at 347.8,319.8 center font ",11"
  set label "uniform, n = 2²⁵, U = 2²⁶" at 347.8,304.8 center tc rgb "#555555"
  set label "succincter:split=table" at 86.0,10.3 left
  set arrow from 60.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 60.0,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 71.0,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "succincter" at 229.2,10.3 left
  set arrow from 203.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 203.2,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#0072b2"
  set label "" at 214.2,10.3 point pt 6 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "succincter:precision=8,split=table" at 315.5,10.3 left
  set arrow from 289.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 289.5,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 300.5,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "succincter:precision=8" at 520.4,10.3 left
  set arrow from 494.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 494.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#d55e00"
  set label "" at 505.4,10.3 point pt 4 ps marker lw 1.2 lc rgb "#d55e00" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
