# A figure from fidbench (checksum 5bd82f85).
# To draw it again: gnuplot theorem_liang-zhou_uniform_n2e7_u1e15.gp

name = "theorem_liang-zhou_uniform_n2e7_u1e15"

# "tables counted"
$panel1_1 << END
4 1.934156087
5 0.9571896871
6 0.4718040871
7 0.2382648871
8 0.1222424871
9 0.06454968706
10 0.03688568706
11 0.02340408706
12 0.01697528707
13 0.01402808707
14 0.01257848706
END
# "without tables"
$panel1_2 << END
4 1.931205687
5 0.9538008871
6 0.4679896871
7 0.2342264871
8 0.1179832871
9 0.06017208707
10 0.03239288707
11 0.01883768707
12 0.01234168706
13 0.009352887065
14 0.007871287065
END
# "upper bound c/B^t, fitted: c = 24.7, B = 1.78"
$panel1_3 << END
4 2.473607272
5 1.391881458
6 0.7832019309
7 0.4407022317
8 0.2479800538
9 0.1395366365
10 0.07851628639
11 0.04418056349
12 0.02486009311
13 0.01398859998
14 0.007871287065
END
# "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.11"
$panel1_4 << END
4 0.2310955113
5 0.16022836
6 0.1110931459
7 0.07702560934
8 0.05340513536
9 0.03702805479
10 0.02567312736
11 0.01780027258
12 0.01234168706
13 0.008557017256
14 0.005932944494
END
# ""
$panel2_1 << END
4 754.1409091
5 820.1378182
6 886.1347273
7 952.1316364
8 1018.128545
9 1084.125455
10 1150.122364
11 1216.119273
12 1282.116182
13 1348.113091
14 1414.11
END
# "rank, fitted: 490 + 66.0·t"
$panel2_2 << END
4 786.85
5 837.54
6 856.96
7 988.18
8 981.69
9 1023.92
10 1142.8
11 1218.4
12 1299.34
13 1353.12
14 1436.58
END
# ""
$panel2_3 << END
4 656.9131818
5 717.8996364
6 778.8860909
7 839.8725455
8 900.859
9 961.8454545
10 1022.831909
11 1083.818364
12 1144.804818
13 1205.791273
14 1266.777727
END
# "select, fitted: 413 + 61.0·t"
$panel2_4 << END
4 669.09
5 682.76
6 758.35
7 880.88
8 885.9
9 966.48
10 1075.69
11 1076.47
12 1136.87
13 1170.58
14 1277.23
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
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [3.4:14.6]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10, "12" 12, "14" 14)
  unset nonlinear y; unset logscale y
  set yrange [0.005657428:2.691028]
  set logscale y
  set ytics ("0.01" 0.01, "0.1" 0.1, "1" 1)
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
  set yrange [0:1522.775]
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
  set label "Liang–Zhou\0047s Theorem 1 against its bounds" at screen 0.5,0.9647 center font ",11"
  set label "liang-zhou\0073 uniform, n = 2·10⁷, U = 10¹⁵\0073 t from 4 to 14" at screen 0.5,0.9239 center tc rgb "#555555"
  set key at screen 0.5,0.2364 center top vertical maxrows 6 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "tables counted", \
       keyentry with linespoints pt 4 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00" title "without tables", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "upper bound c/B^t, fitted: c = 24.7, B = 1.78", \
       keyentry with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888" title "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.11", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "rank, fitted: 490 + 66.0·t", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#e69f00" title "select, fitted: 413 + 61.0·t"
  unset multiplot
  unset output
}
