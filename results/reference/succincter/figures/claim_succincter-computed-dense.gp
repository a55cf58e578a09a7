# A figure from fidbench (checksum c28315d3).
# To draw it again: gnuplot claim_succincter-computed-dense.gp

name = "claim_succincter-computed-dense"

# "succincter:split=computed"
$panel1_1 << END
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
# "without tables"
$panel1_2 << END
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
# "control: succincter:split=computed,precision=8"
$panel1_3 << END
1 0.4121038515
3 0.1103918154
5 0.03613968679
7 0.01230641195
9 0.006273468222
11 0.005937774862
END
# "control without tables"
$panel1_4 << END
1 0.4042036135
3 0.1022855837
5 0.02744217702
7 0.008555610861
9 0.004167755331
11 0.003091057028
END
# "slope of 2^−t"
$panel1_5 << END
1 0.4121048052
2 0.2060524026
3 0.1030262013
4 0.05151310065
5 0.02575655032
6 0.01287827516
7 0.006439137581
8 0.003219568791
9 0.001609784395
10 0.0008048921977
11 0.0004024460988
END
# "slope of Pătraşcu–Viola\0047s (log n)^−t"
$panel1_6 << END
1 0.4121048052
2 0.01648419221
3 0.0006593676883
4 2.637470753e-05
5 1.054988301e-06
6 4.219953205e-08
7 1.687981282e-09
8 6.751925128e-11
9 2.700770051e-12
10 1.080308021e-13
11 4.321232082e-15
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 393.6; font = 9  # in points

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
  set lmargin at screen 0.1157; set rmargin at screen 0.9727
  set bmargin at screen 0.2124; set tmargin at screen 0.8984
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [0.4:11.6]
  set xtics ("2" 2, "4" 4, "6" 6, "8" 8, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0.0003802651:0.6120624]
  set logscale y
  set ytics ("0.001" 0.001, "0.01" 0.01, "0.1" 0.1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (3,4) lc rgb "#d55e00", \
       $panel1_3 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (3,4) lc rgb "#888888", \
       $panel1_5 using 1:2 with lines lw 1.2 dt (22,6) lc rgb "#222222", \
       $panel1_6 using 1:2 with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Succincter, computed splits, density 1/4 or more, beside its control" at 256.7,380.6 center font ",11"
  set label "uniform, n = 2²⁵, U = 2²⁶\0073 t from 1 to 11\0073 the worst of 2 sweeps" at 256.7,365.6 center tc rgb "#555555"
  set label "succincter:split=computed" at 49.4,35.5 left
  set arrow from 23.4,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 23.4,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 34.4,35.5 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "without tables" at 49.4,22.9 left
  set arrow from 23.4,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 23.4,22.9 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#d55e00"
  set label "control: succincter:split=computed,precision=8" at 49.4,10.3 left
  set arrow from 23.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 23.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 34.4,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "control without tables" at 316.1,35.5 left
  set arrow from 290.1,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 290.1,35.5 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#888888"
  set label "slope of 2^−t" at 316.1,22.9 left
  set arrow from 290.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 290.1,22.9 rto 22,0 nohead lw 1.2 dt (22,6) lc rgb "#222222"
  set label "slope of Pătraşcu–Viola\0047s (log n)^−t" at 316.1,10.3 left
  set arrow from 290.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 290.1,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
