# A figure from fidbench (checksum 3a7c9e95).
# To draw it again: gnuplot theorem_succincter_uniform_n13421773_u2p28.gp

name = "theorem_succincter_uniform_n13421773_u2p28"

# "tables counted"
$panel1_1 << END
3 0.1270387862
4 0.07040436006
5 0.03498465753
6 0.01816088892
7 0.01098067499
8 0.006801435716
9 0.00537450052
10 0.005103180177
11 0.006114313371
END
# "without tables"
$panel1_2 << END
3 0.1250489447
4 0.06839115358
5 0.03292686678
6 0.01601941324
7 0.008687803514
8 0.00422174669
9 0.002292225129
10 0.001122781999
11 0.0005524847575
END
# "upper bound c/B^t, fitted: c = 1.03, B = 1.97"
$panel1_3 << END
3 0.1347249861
4 0.06839115358
5 0.03471776115
6 0.01762395977
7 0.008946543431
8 0.004541580916
9 0.002305466617
10 0.00117033615
11 0.0005941038977
END
# "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.13"
$panel1_4 << END
3 0.01463316507
4 0.009715407592
5 0.006450357405
6 0.004282590335
7 0.002843343218
8 0.001887782865
9 0.001253357007
10 0.0008321422007
11 0.0005524847575
END
# ""
$panel2_1 << END
3 363.4984444
4 431.8657778
5 500.2331111
6 568.6004444
7 636.9677778
8 705.3351111
9 773.7024444
10 842.0697778
11 910.4371111
END
# "rank, fitted: 158 + 68.4·t"
$panel2_2 << END
3 345.91
4 506.61
5 468.77
6 569.22
7 612.89
8 700.86
9 736.17
10 830.05
11 962.23
END
# ""
$panel2_3 << END
3 527.5217778
4 585.5449444
5 643.5681111
6 701.5912778
7 759.6144444
8 817.6376111
9 875.6607778
10 933.6839444
11 991.7071111
END
# "select, fitted: 353 + 58.0·t"
$panel2_4 << END
3 583.54
4 592.17
5 602.89
6 700.26
7 726.12
8 778.05
9 869.47
10 955.01
11 1029.02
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
  set yrange [0.000398679:0.1760489]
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
  set yrange [0:1090.761]
  set ytics ("0" 0, "200" 200, "400" 400, "600" 600, "800" 800, "1000" 1000)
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
  set label "succincter\0073 uniform, n = 13421773, U = 2²⁸\0073 t from 3 to 11" at screen 0.5,0.9239 center tc rgb "#555555"
  set key at screen 0.5,0.2364 center top vertical maxrows 6 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "tables counted", \
       keyentry with linespoints pt 6 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00" title "without tables", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "upper bound c/B^t, fitted: c = 1.03, B = 1.97", \
       keyentry with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888" title "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.13", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "rank, fitted: 158 + 68.4·t", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#e69f00" title "select, fitted: 353 + 58.0·t"
  unset multiplot
  unset output
}
