# A figure from fidbench (checksum 15d535cd).
# To draw it again: gnuplot theorem_succincter_uniform_n1.5e7_u3e7.gp

name = "theorem_succincter_uniform_n1.5e7_u3e7"

# "tables counted"
$panel1_1 << END
5 0.03150122483
7 0.01764095817
9 0.02741802483
END
# "without tables"
$panel1_2 << END
5 0.0248110915
7 0.006255358167
9 0.001530024833
END
# "upper bound c/B^t, fitted: c = 0.82, B = 2.01"
$panel1_3 << END
5 0.02518986713
7 0.006255358167
9 0.001553382779
END
# "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.20"
$panel1_4 << END
5 0.02005175967
7 0.005538925008
9 0.001530024833
END
# ""
$panel2_1 << END
5 436.2183333
7 580.4733333
9 724.7283333
END
# "rank, fitted: 76 + 72.1·t"
$panel2_2 << END
5 437.63
7 577.65
9 726.14
END
# ""
$panel2_3 << END
5 523.575
7 671.79
9 820.005
END
# "select, fitted: 153 + 74.1·t"
$panel2_4 << END
5 526.23
7 666.48
9 822.66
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
  set xrange [4.76:9.24]
  set xtics ("5" 5, "6" 6, "7" 7, "8" 8, "9" 9)
  unset nonlinear y; unset logscale y
  set yrange [0.001276088:0.03776984]
  set logscale y
  set ytics ("0.002" 0.002, "0.005" 0.005, "0.01" 0.01, "0.02" 0.02)
  set label "turns at t = 7" at 7,0.01764096 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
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
  set xrange [4.76:9.24]
  set xtics ("5" 5, "6" 6, "7" 7, "8" 8, "9" 9)
  unset nonlinear y; unset logscale y
  set yrange [0:872.0196]
  set ytics ("0" 0, "200" 200, "400" 400, "600" 600, "800" 800)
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
  set label "succincter\0073 uniform, n = 1.5·10⁷, U = 3·10⁷\0073 t from 5 to 9" at screen 0.5,0.9239 center tc rgb "#555555"
  set key at screen 0.5,0.2364 center top vertical maxrows 6 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "tables counted", \
       keyentry with linespoints pt 6 ps marker lw 1.2 dt (3,4) lc rgb "#d55e00" title "without tables", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "upper bound c/B^t, fitted: c = 0.82, B = 2.01", \
       keyentry with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888" title "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = 0.20", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "rank, fitted: 76 + 72.1·t", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#e69f00" title "select, fitted: 153 + 74.1·t"
  unset multiplot
  unset output
}
