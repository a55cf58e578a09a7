# A figure from fidbench (checksum 8e747cbc).
# To draw it again: gnuplot theorem_liang-zhou-select_uniform_n2p24_u2p48.gp

name = "theorem_liang-zhou-select_uniform_n2p24_u2p48"

# "tables counted"
$panel1_1 << END
4 1.435143931
5 0.7189841106
6 0.3462767437
7 0.1757559612
8 0.09067295337
9 0.05010746264
10 0.02990101123
11 0.02092121387
12 0.01646946216
13 0.01438282275
14 0.0133452251
END
# "without tables"
$panel1_2 << END
4 1.43162678
5 0.7149443462
6 0.3417296245
7 0.1709418132
8 0.08559559131
9 0.04488514209
10 0.02453754687
11 0.01547382617
12 0.01094196582
13 0.008801920652
14 0.007729990721
END
# "upper bound c/B^t, fitted: c = 16.2, B = 1.73"
$panel1_3 << END
4 1.819657176
5 1.053922107
6 0.6104181721
7 0.3535463792
8 0.2047695301
9 0.1185998865
10 0.06869153373
11 0.03978525565
12 0.02304311
13 0.01334627388
14 0.007729990721
END
# "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.12"
$panel1_4 << END
4 0.2196200044
5 0.1503453048
6 0.1029219116
7 0.07045727101
8 0.04823294633
9 0.0330188365
10 0.02260371068
11 0.01547382617
12 0.01059291989
13 0.007251597018
14 0.004964227039
END
# ""
$panel2_1 << END
4 674.7431818
5 731.506
6 788.2688182
7 845.0316364
8 901.7944545
9 958.5572727
10 1015.320091
11 1072.082909
12 1128.845727
13 1185.608545
14 1242.371364
END
# "select, fitted: 448 + 56.8·t"
$panel2_2 << END
4 642.37
5 689.65
6 812.94
7 866.42
8 901.95
9 1034.94
10 1044.15
11 1050.37
12 1100.91
13 1161.8
14 1238.63
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 354.0  # in points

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
  set bmargin at screen 0.3202; set tmargin at screen 0.8420
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [3.4:14.6]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10, "12" 12, "14" 14)
  unset nonlinear y; unset logscale y
  set yrange [0.005650098:1.963444]
  set logscale y
  set ytics ("0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  plot $panel1_1 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_2 using 1:2 with linespoints pt 10 ps marker lw 1.2 dt (3,4) lc rgb "#882255", \
       $panel1_3 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#222222", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.3202; set tmargin at screen 0.8420
  set title "throughput mode" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Cycles a query"
  unset nonlinear x; unset logscale x
  set xrange [3.4:14.6]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10, "12" 12, "14" 14)
  unset nonlinear y; unset logscale y
  set yrange [0:1312.948]
  set ytics ("0" 0, "200" 200, "400" 400, "600" 600, "800" 800, "1000" 1000, "1200" 1200)
  plot $panel2_1 using 1:2 with lines lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_2 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Liang–Zhou\0047s Theorem 3 against its bounds" at screen 0.5,0.9633 center font ",11"
  set label "liang-zhou-select\0073 uniform, n = 2²⁴, U = 2⁴⁸\0073 t from 4 to 14" at screen 0.5,0.9210 center tc rgb "#555555"
  set key at screen 0.5,0.2073 center top vertical maxrows 5 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#882255" title "tables counted", \
       keyentry with linespoints pt 10 ps marker lw 1.2 dt (3,4) lc rgb "#882255" title "without tables", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "upper bound c/B^t, fitted: c = 16.2, B = 1.73", \
       keyentry with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888" title "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.12", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "select, fitted: 448 + 56.8·t"
  unset multiplot
  unset output
}
