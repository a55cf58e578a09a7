# A figure from fidbench (checksum 1aaf34cf).
# To draw it again: gnuplot claim_liang-zhou-basic.gp

name = "claim_liang-zhou-basic"

# "liang-zhou-basic"
$panel1_1 << END
2 3.347286097
4 0.8590048471
6 0.2188986459
8 0.07133089693
10 0.03451143892
12 0.02636324556
14 0.02398287446
16 -0.3487893423
END
# "control: liang-zhou-basic:h=0"
$panel1_2 << END
2 4.606838099
4 1.324153773
6 0.7878378549
8 0.6498068491
10 0.6182974497
12 0.5467642465
14 0.4444388071
16 0.389827601
END
# "slope of 2^−t"
$panel1_4 << END
2 3.347286097
4 0.8368215243
6 0.2092053811
8 0.05230134527
10 0.01307533632
12 0.003268834079
14 0.0008172085198
16 0.00020430213
END
# "slope of Pătraşcu–Viola\0047s (log n)^−t"
$panel1_5 << END
2 3.347286097
4 0.006915880366
6 1.428900902e-05
8 2.952274591e-08
10 6.099740891e-11
12 1.260277044e-13
14 2.603878189e-16
16 5.379913614e-19
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 381.0; font = 9  # in points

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
  set bmargin at screen 0.1864; set tmargin at screen 0.8950
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [1.16:16.84]
  set xtics ("5" 5, "10" 10, "15" 15)
  unset nonlinear y; unset logscale y
  set yrange [-0.7365242:9.727686]
  set nonlinear y via asinh(y/5.0e-03) inverse sinh(y)*5.0e-03
  set ytics ("0" 0, "0.01" 0.01, "-0.01" -0.01, "0.1" 0.1, "-0.1" -0.1, "1" 1)
  set xtics norotate center
  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb "#888888"
  plot $panel1_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       1.000000000e-01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (22,6) lc rgb "#222222", \
       $panel1_5 using 1:2 with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Liang–Zhou, Theorem 7, beside its control" at 256.7,368.0 center font ",11"
  set label "runs, n = 2²², U = 2⁴⁴\0073 t from 2 to 16\0073 the worst of 3 sweeps" at 256.7,353.0 center tc rgb "#555555"
  set label "liang-zhou-basic" at 40.3,22.9 left
  set arrow from 14.3,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 14.3,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 25.3,22.9 point pt 9 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "control: liang-zhou-basic:h=0" at 40.3,10.3 left
  set arrow from 14.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 14.3,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 25.3,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 219.0,22.9 left
  set arrow from 193.0,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 193.0,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  set label "slope of 2^−t" at 219.0,10.3 left
  set arrow from 193.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 193.0,10.3 rto 22,0 nohead lw 1.2 dt (22,6) lc rgb "#222222"
  set label "slope of Pătraşcu–Viola\0047s (log n)^−t" at 325.2,22.9 left
  set arrow from 299.2,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 299.2,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
