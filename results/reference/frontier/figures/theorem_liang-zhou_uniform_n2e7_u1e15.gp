# A figure from fidbench (checksum 031b0df2).
# To draw it again: gnuplot theorem_liang-zhou_uniform_n2e7_u1e15.gp

name = "theorem_liang-zhou_uniform_n2e7_u1e15"

# "tables counted"
$panel1_1 << END
9 0.06454968706
10 0.03688568706
12 0.01697528707
END
# "without tables"
$panel1_2 << END
9 0.06017208707
10 0.03239288707
12 0.01234168706
END
# "upper bound c/B^t, fitted: c = 6.58, B = 1.68"
$panel1_3 << END
9 0.06017208707
10 0.0357177291
12 0.01258523608
END
# "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.11"
$panel1_4 << END
9 0.03702805479
10 0.02567312736
12 0.01234168706
END
# ""
$panel2_1 << END
9 1032.521429
10 1093.632857
12 1215.855714
END
# "rank, fitted: 483 + 61.1·t"
$panel2_2 << END
9 1065.93
10 1043.52
12 1232.56
END
# ""
$panel2_3 << END
9 942.0485714
10 1000.082143
12 1116.149286
END
# "select, fitted: 420 + 58.0·t"
$panel2_4 << END
9 941.25
10 1001.28
12 1115.75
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
  set xrange [8.82:12.18]
  set xtics ("9" 9, "10" 10, "11" 11, "12" 12)
  unset nonlinear y; unset logscale y
  set yrange [0:0.06842267]
  set ytics ("0" 0, "0.01" 0.01, "0.02" 0.02, "0.03" 0.03, "0.04" 0.04, "0.05" 0.05, "0.06" 0.06)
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
  set xrange [8.82:12.18]
  set xtics ("9" 9, "10" 10, "11" 11, "12" 12)
  unset nonlinear y; unset logscale y
  set yrange [0:1306.514]
  set ytics ("0" 0, "200" 200, "400" 400, "600" 600, "800" 800, "1000" 1000, "1200" 1200)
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
  set label "liang-zhou\0073 uniform, n = 2·10⁷, U = 10¹⁵\0073 t from 9 to 12" at screen 0.5,0.9239 center tc rgb "#555555"
  set key at screen 0.5,0.2364 center top vertical maxrows 6 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "tables counted", \
       keyentry with linespoints pt 4 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00" title "without tables", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "upper bound c/B^t, fitted: c = 6.58, B = 1.68", \
       keyentry with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888" title "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.11", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "rank, fitted: 483 + 61.1·t", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#e69f00" title "select, fitted: 420 + 58.0·t"
  unset multiplot
  unset output
}
