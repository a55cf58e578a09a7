# A figure from fidbench (checksum 86dbf7b8).
# To draw it again: gnuplot claim_liang-zhou-halving-small.gp

name = "claim_liang-zhou-halving-small"

# "liang-zhou"
$panel1_1 << END
2 3.265110772
3 1.225559991
4 0.6735580379
5 0.3927963192
6 0.2631576473
7 0.1877181942
8 0.1550033504
9 0.1388900692
10 0.1320541317
11 0.1308334286
12 0.1308334286
13 0.1320541317
14 0.1359603817
15 0.1386459286
16 0.1413314754
END
# "without tables"
$panel1_2 << END
2 3.265110772
3 1.183323663
4 0.6222885067
5 0.3361556942
6 0.2013900692
7 0.1225326473
8 0.08664397545
9 0.06808928795
10 0.05905608482
11 0.0558822567
12 0.05417327232
13 0.05344085045
14 0.05563811607
15 0.05637053795
16 0.05734710045
END
# "control: liang-zhou:h=0"
$panel1_3 << END
2 4.524632257
4 1.138645929
6 0.8163803036
8 0.7336166317
10 0.7157943661
12 0.7150619442
14 0.7199447567
16 0.7248275692
END
# "control without tables"
$panel1_4 << END
2 4.524632257
4 1.087376397
6 0.7546127254
8 0.6652572567
10 0.6427963192
12 0.6384017879
14 0.6396224911
16 0.6408431942
END
# "slope of 2^−t"
$panel1_6 << END
2 3.265110772
3 1.632555386
4 0.8162776931
5 0.4081388465
6 0.2040694233
7 0.1020347116
8 0.05101735582
9 0.02550867791
10 0.01275433895
11 0.006377169477
12 0.003188584739
13 0.001594292369
14 0.0007971461846
15 0.0003985730923
16 0.0001992865462
END
# "slope of Pătraşcu–Viola\0047s (log n)^−t"
$panel1_7 << END
2 3.265110772
3 0.1813950429
4 0.01007750238
5 0.0005598612435
6 3.110340242e-05
7 1.727966801e-06
8 9.599815561e-08
9 5.333230867e-09
10 2.962906037e-10
11 1.64605891e-11
12 9.144771721e-13
13 5.080428734e-14
14 2.822460408e-15
15 1.56803356e-16
16 8.711297554e-18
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
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [1.16:16.84]
  set xtics ("5" 5, "10" 10, "15" 15)
  unset nonlinear y; unset logscale y
  set yrange [0.04094593:5.905353]
  set logscale y
  set ytics ("0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1, "2" 2, "5" 5)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (3,4) lc rgb "#d55e00", \
       $panel1_3 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (3,4) lc rgb "#888888", \
       1.000000000e-01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222", \
       $panel1_6 using 1:2 with lines lw 1.2 dt (22,6) lc rgb "#222222", \
       $panel1_7 using 1:2 with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Liang–Zhou, Theorem 1, n up to 2²⁰, beside its control" at 256.7,380.6 center font ",11"
  set label "uniform, n = 2¹⁸, U = 2³⁶\0073 t from 2 to 16" at 256.7,365.6 center tc rgb "#555555"
  set label "liang-zhou" at 37.9,35.5 left
  set arrow from 11.9,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 11.9,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 22.9,35.5 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "without tables" at 37.9,22.9 left
  set arrow from 11.9,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 11.9,22.9 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#d55e00"
  set label "control: liang-zhou:h=0" at 37.9,10.3 left
  set arrow from 11.9,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 11.9,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 22.9,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "control without tables" at 186.8,35.5 left
  set arrow from 160.8,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 160.8,35.5 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#888888"
  set label "the test\0047s limit" at 186.8,22.9 left
  set arrow from 160.8,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 160.8,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  set label "slope of 2^−t" at 186.8,10.3 left
  set arrow from 160.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 160.8,10.3 rto 22,0 nohead lw 1.2 dt (22,6) lc rgb "#222222"
  set label "slope of Pătraşcu–Viola\0047s (log n)^−t" at 327.6,35.5 left
  set arrow from 301.6,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 301.6,35.5 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
