# A figure from fidbench (checksum 1f1e2715).
# To draw it again: gnuplot claim_liang-zhou-select-halving.gp

name = "claim_liang-zhou-select-halving"

# "liang-zhou-select"
$panel1_1 << END
2 2.627961619
3 0.8472113445
4 0.449876292
5 0.2402434185
6 0.1140417888
7 0.0632872417
8 0.03623722339
9 0.02378605151
10 0.017240031
11 0.01484821582
12 0.01360080981
13 0.01303623462
14 0.01274631763
15 0.0126471355
16 0.01336048388
END
# "control: liang-zhou-select:h=0"
$panel1_2 << END
2 4.094586833
4 0.9469961956
6 0.6878561809
8 0.6196875408
10 0.6012892559
12 0.5978178813
14 0.596940501
16 0.5969137981
END
# "slope of 2^−t"
$panel1_4 << END
2 2.627961619
3 1.31398081
4 0.6569904048
5 0.3284952024
6 0.1642476012
7 0.0821238006
8 0.0410619003
9 0.02053095015
10 0.01026547507
11 0.005132737537
12 0.002566368769
13 0.001283184384
14 0.0006415921922
15 0.0003207960961
16 0.000160398048
END
# "slope of Pătraşcu–Viola\0047s (log n)^−t"
$panel1_5 << END
2 2.627961619
3 0.1094984008
4 0.004562433367
5 0.0001901013903
6 7.920891261e-06
7 3.300371359e-07
8 1.375154733e-08
9 5.729811387e-10
10 2.387421411e-11
11 9.947589214e-13
12 4.144828839e-14
13 1.727012016e-15
14 7.195883401e-17
15 2.99828475e-18
16 1.249285313e-19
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
  set yrange [0.008940856:5.791928]
  set logscale y
  set ytics ("0.01" 0.01, "0.1" 0.1, "1" 1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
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
  set label "Liang–Zhou, Theorem 3, beside its control" at 256.7,368.0 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁴⁸\0073 t from 2 to 16" at 256.7,353.0 center tc rgb "#555555"
  set label "liang-zhou-select" at 38.7,22.9 left
  set arrow from 12.7,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 12.7,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#882255"
  set label "" at 23.7,22.9 point pt 11 ps marker lw 1.2 lc rgb "#882255" front
  set label "control: liang-zhou-select:h=0" at 38.7,10.3 left
  set arrow from 12.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 12.7,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 23.7,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 220.6,22.9 left
  set arrow from 194.6,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 194.6,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  set label "slope of 2^−t" at 220.6,10.3 left
  set arrow from 194.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 194.6,10.3 rto 22,0 nohead lw 1.2 dt (22,6) lc rgb "#222222"
  set label "slope of Pătraşcu–Viola\0047s (log n)^−t" at 326.8,22.9 left
  set arrow from 300.8,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 300.8,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
