# A figure from fidbench (checksum 951c9912).
# To draw it again: gnuplot claim_liang-zhou-space.gp

name = "claim_liang-zhou-space"

# "liang-zhou"
$panel1_1 << END
2 3.390424235
3 1.234036906
4 0.6404585674
5 0.3340010478
6 0.1603064373
7 0.08618305469
8 0.04762790942
9 0.02944324756
10 0.02006672168
11 0.01625583911
12 0.0143179729
13 0.01341007495
14 0.01294849658
15 0.01277302051
16 0.01344059253
END
# "without tables"
$panel1_2 << END
2 3.390424235
3 1.231454356
4 0.6368803813
5 0.3299116924
6 0.155709727
7 0.08131931567
8 0.0425009563
9 0.02417133594
10 0.01465366626
11 0.01075886035
12 0.008740885496
13 0.007779581785
14 0.007283671141
15 0.007054789305
16 0.007688029051
END
# "control: liang-zhou:h=0"
$panel1_3 << END
2 4.649972422
4 1.105603678
6 0.7291807964
8 0.6300024822
10 0.6038184001
12 0.5984511211
14 0.5971274211
16 0.596990092
END
# "control without tables"
$panel1_4 << END
2 4.649972422
4 1.102025492
6 0.7245840862
8 0.6248755291
10 0.5984053447
12 0.5928740337
14 0.5914473369
16 0.5912375286
END
# "slope of 2^−t"
$panel1_5 << END
2 3.390424235
3 1.695212118
4 0.8476060588
5 0.4238030294
6 0.2119015147
7 0.1059507573
8 0.05297537867
9 0.02648768934
10 0.01324384467
11 0.006621922334
12 0.003310961167
13 0.001655480584
14 0.0008277402918
15 0.0004138701459
16 0.0002069350729
END
# "slope of Pătraşcu–Viola\0047s (log n)^−t"
$panel1_6 << END
2 3.390424235
3 0.1412676765
4 0.005886153186
5 0.0002452563827
6 1.021901595e-05
7 4.257923312e-07
8 1.774134713e-08
9 7.392227972e-10
10 3.080094988e-11
11 1.283372912e-12
12 5.347387132e-14
13 2.228077972e-15
14 9.283658216e-17
15 3.868190923e-18
16 1.611746218e-19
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
  set yrange [0.004779099:6.864175]
  set logscale y
  set ytics ("0.01" 0.01, "0.1" 0.1, "1" 1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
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
  set label "Liang–Zhou, Theorem 1, beside its control" at 256.7,368.0 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁴⁸\0073 t from 2 to 16\0073 the worst of 2 sweeps" at 256.7,353.0 center tc rgb "#555555"
  set label "liang-zhou" at 56.1,22.9 left
  set arrow from 30.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 30.1,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 41.1,22.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "without tables" at 56.1,10.3 left
  set arrow from 30.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 30.1,10.3 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#d55e00"
  set label "control: liang-zhou:h=0" at 160.5,22.9 left
  set arrow from 134.5,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 134.5,22.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 145.5,22.9 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "control without tables" at 160.5,10.3 left
  set arrow from 134.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 134.5,10.3 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#888888"
  set label "slope of 2^−t" at 309.4,22.9 left
  set arrow from 283.4,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 283.4,22.9 rto 22,0 nohead lw 1.2 dt (22,6) lc rgb "#222222"
  set label "slope of Pătraşcu–Viola\0047s (log n)^−t" at 309.4,10.3 left
  set arrow from 283.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 283.4,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
