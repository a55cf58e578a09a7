# A figure from fidbench (checksum 75afdfdc).
# To draw it again: gnuplot claim_liang-zhou-sums-halving.gp

name = "claim_liang-zhou-sums-halving"

# "liang-zhou-sums"
$panel1_1 << END
2 2.836177826
3 0.9046325684
4 0.4103927612
5 0.2205886841
6 0.1197090149
7 0.07419586182
8 0.04663085938
9 0.03786849976
10 0.03280258179
11 0.03008270264
12 0.02912521362
13 0.02861022949
14 0.02828598022
15 0.02820205688
16 0.02816772461
END
# "control: liang-zhou-sums:h=0"
$panel1_2 << END
2 4.562885284
4 1.431522369
6 1.118026733
8 1.058208466
10 1.044914246
12 1.041679382
14 1.04101181
16 1.040912628
END
# "slope of 2^−t"
$panel1_4 << END
2 2.836177826
3 1.418088913
4 0.7090444565
5 0.3545222282
6 0.1772611141
7 0.08863055706
8 0.04431527853
9 0.02215763927
10 0.01107881963
11 0.005539409816
12 0.002769704908
13 0.001384852454
14 0.000692426227
15 0.0003462131135
16 0.0001731065568
END
# "slope of Pătraşcu–Viola\0047s (log n)^−t"
$panel1_5 << END
2 2.836177826
3 0.1181740761
4 0.004923919837
5 0.0002051633265
6 8.548471939e-06
7 3.561863308e-07
8 1.484109712e-08
9 6.183790465e-10
10 2.57657936e-11
11 1.073574733e-12
12 4.473228056e-14
13 1.863845023e-15
14 7.766020931e-17
15 3.235842055e-18
16 1.348267523e-19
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
  set yrange [0.02075786:6.191684]
  set logscale y
  set ytics ("0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1, "2" 2, "5" 5)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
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
  set label "Liang–Zhou, Theorem 4, beside its control" at 256.7,368.0 center font ",11"
  set label "uniform, n = 2²⁴, U = 2³²\0073 t from 2 to 16" at 256.7,353.0 center tc rgb "#555555"
  set label "liang-zhou-sums" at 40.8,22.9 left
  set arrow from 14.8,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 14.8,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 25.8,22.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "control: liang-zhou-sums:h=0" at 40.8,10.3 left
  set arrow from 14.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 14.8,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 25.8,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 218.5,22.9 left
  set arrow from 192.5,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 192.5,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  set label "slope of 2^−t" at 218.5,10.3 left
  set arrow from 192.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 192.5,10.3 rto 22,0 nohead lw 1.2 dt (22,6) lc rgb "#222222"
  set label "slope of Pătraşcu–Viola\0047s (log n)^−t" at 324.7,22.9 left
  set arrow from 298.7,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 298.7,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
