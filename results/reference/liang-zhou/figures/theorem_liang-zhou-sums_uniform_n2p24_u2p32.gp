# A figure from fidbench (checksum 781cefef).
# To draw it again: gnuplot theorem_liang-zhou-sums_uniform_n2p24_u2p32.gp

name = "theorem_liang-zhou-sums_uniform_n2p24_u2p32"

# "tables counted"
$panel1_1 << END
4 1.502552032
6 0.3790435791
8 0.107963562
9 0.06758117676
10 0.04721832275
12 0.03248596191
14 0.02905273438
END
# "without tables"
$panel1_2 << END
4 1.500095367
6 0.3750991821
8 0.1016578674
9 0.05868911743
10 0.03818511963
12 0.02328872681
14 0.01975250244
END
# "upper bound c/B^t, fitted: c = 9.67, B = 1.56"
$panel1_3 << END
4 1.647667241
6 0.6801740058
8 0.2807828345
9 0.1804038558
10 0.1159100458
12 0.04784886061
14 0.01975250244
END
# "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.10"
$panel1_4 << END
4 0.2708679758
6 0.140973179
8 0.0733694603
9 0.05293034686
10 0.03818511963
12 0.01987343719
14 0.01034312606
END
# ""
$panel2_1 << END
4 575.35
6 763.2271429
8 951.1042857
9 1045.042857
10 1138.981429
12 1326.858571
14 1514.735714
END
# "sum, fitted: 200 + 93.9·t"
$panel2_2 << END
4 534.5
6 705
8 1005.88
9 1125.98
10 1172.48
12 1330.35
14 1441.11
END
# ""
$panel2_3 << END
4 572.1428571
6 762.9977143
8 953.8525714
9 1049.28
10 1144.707429
12 1335.562286
14 1526.417143
END
# "access, fitted: 190 + 95.4·t"
$panel2_4 << END
4 524.65
6 703.25
8 1016.52
9 1122.42
10 1184.48
12 1361.62
14 1432.02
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
  set ylabel "Redundancy (bits an element)"
  unset nonlinear x; unset logscale x
  set xrange [3.4:14.6]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10, "12" 12, "14" 14)
  unset nonlinear y; unset logscale y
  set yrange [0.01523175:1.948507]
  set logscale y
  set ytics ("0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00", \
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
  set xrange [3.4:14.6]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10, "12" 12, "14" 14)
  unset nonlinear y; unset logscale y
  set yrange [0:1527.577]
  set ytics ("0" 0, "500" 500, "1000" 1000, "1500" 1500)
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
  set label "Liang–Zhou\0047s Theorem 4 against its bounds" at screen 0.5,0.9647 center font ",11"
  set label "liang-zhou-sums\0073 uniform, n = 2²⁴, U = 2³²\0073 t from 4 to 14" at screen 0.5,0.9239 center tc rgb "#555555"
  set key at screen 0.5,0.2364 center top vertical maxrows 6 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "tables counted", \
       keyentry with linespoints pt 4 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00" title "without tables", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "upper bound c/B^t, fitted: c = 9.67, B = 1.56", \
       keyentry with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888" title "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.10", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "sum, fitted: 200 + 93.9·t", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#e69f00" title "access, fitted: 190 + 95.4·t"
  unset multiplot
  unset output
}
