# A figure from fidbench (checksum 34a4a527).
# To draw it again: gnuplot theorem_succincter_uniform_n2p27_u2p28.gp

name = "theorem_succincter_uniform_n2p27_u2p28"

# "tables counted"
$panel1_1 << END
3 0.1030653057
4 0.05413585278
5 0.02731900784
6 0.01534753414
7 0.009065919838
8 0.006255441627
9 0.006341033897
10 0.007781558952
11 0.0114381847
END
# "without tables"
$panel1_2 << END
3 0.1010287342
4 0.0520303783
5 0.02508287998
6 0.01289635273
7 0.006245904884
8 0.002727323494
9 0.001578145942
10 0.0007141170118
11 0.0003915366743
END
# "upper bound c/B^t, fitted: c = 0.891, B = 2.02"
$panel1_3 << END
3 0.1082143612
4 0.05359149143
5 0.02654035862
6 0.0131437028
7 0.006509215858
8 0.003223588645
9 0.001596432501
10 0.0007906085454
11 0.0003915366743
END
# "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.20"
$panel1_4 << END
3 0.07005027051
4 0.03638226679
5 0.01889599179
6 0.009814080798
7 0.005097175261
8 0.002647338674
9 0.001374958029
10 0.0007141170118
11 0.0003708935805
END
# ""
$panel2_1 << END
3 707.9922222
4 764.0197222
5 820.0472222
6 876.0747222
7 932.1022222
8 988.1297222
9 1044.157222
10 1100.184722
11 1156.212222
END
# "rank, fitted: 540 + 56.0·t"
$panel2_2 << END
3 636.38
4 780.35
5 844.92
6 929.95
7 971.56
8 971.95
9 1025.73
10 1067.72
11 1160.36
END
# ""
$panel2_3 << END
3 783.9331111
4 847.5359444
5 911.1387778
6 974.7416111
7 1038.344444
8 1101.947278
9 1165.550111
10 1229.152944
11 1292.755778
END
# "select, fitted: 593 + 63.6·t"
$panel2_4 << END
3 773.37
4 859.31
5 928.66
6 974
7 1042.59
8 1075.65
9 1155.86
10 1211.11
11 1324.55
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 368.0  # in points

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
  set bmargin at screen 0.3451; set tmargin at screen 0.8478
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits a position)"
  unset nonlinear x; unset logscale x
  set xrange [2.52:11.48]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0.0002802541:0.1439902]
  set logscale y
  set ytics ("0.001" 0.001, "0.01" 0.01, "0.1" 0.1)
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00", \
       $panel1_3 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#222222", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.3451; set tmargin at screen 0.8478
  set title "throughput mode" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Cycles a query"
  unset nonlinear x; unset logscale x
  set xrange [2.52:11.48]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0:1404.023]
  set ytics ("0" 0, "500" 500, "1000" 1000)
  plot $panel2_1 using 1:2 with lines lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_2 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_3 using 1:2 with lines lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_4 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#e69f00"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Succincter against its bounds" at screen 0.5,0.9647 center font ",11"
  set label "succincter\0073 uniform, n = 2²⁷, U = 2²⁸\0073 t from 3 to 11" at screen 0.5,0.9239 center tc rgb "#555555"
  set key at screen 0.5,0.2364 center top vertical maxrows 6 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "tables counted", \
       keyentry with linespoints pt 6 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00" title "without tables", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "upper bound c/B^t, fitted: c = 0.891, B = 2.02", \
       keyentry with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888" title "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.20", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "rank, fitted: 540 + 56.0·t", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#e69f00" title "select, fitted: 593 + 63.6·t"
  unset multiplot
  unset output
}
