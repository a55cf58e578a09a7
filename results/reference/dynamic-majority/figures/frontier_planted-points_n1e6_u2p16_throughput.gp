# A figure from fidbench (checksum baa2d940).
# To draw it again: gnuplot frontier_planted-points_n1e6_u2p16_throughput.gp

name = "frontier_planted-points_n1e6_u2p16_throughput"

# "Pareto front"
$panel1_1 << END
6024.01 297.5924365
436498.66 58.59544454
END
# "range-majority-dynamic"
$panel1_2 << END
6024.01 297.5924365 5492.08 6533.1 297.592 297.592
6694.3 297.5924365 6286.49 7498.2 297.592 297.592
END
# "range-majority-dynamic-scan"
$panel1_3 << END
436498.66 58.59544454 401116 495321 58.5954 58.5954
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 384.4; font = 9  # in points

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
  set bmargin at screen 0.1519; set tmargin at screen 0.8543
  set title "mix (insert=1,delete=1,majority=2)" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per element)"
  unset nonlinear x; unset logscale x
  set xrange [4192.063:648927.5]
  set logscale x
  set xtics ("5000" 5000, "10000" 10000, "20000" 20000, "50000" 50000, "100000" 100000, "200000" 200000, "500000" 500000)
  unset nonlinear y; unset logscale y
  set yrange [0:315.448]
  set ytics ("0" 0, "50" 50, "100" 100, "150" 150, "200" 200, "250" 250, "300" 300)
  set xtics norotate center
  set label "search=bisect" at 6694.3,297.5924 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_2 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#888888", \
       $panel1_3 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 256.7,371.4 center font ",11"
  set label "planted-points, n = 10⁶, U = 2¹⁶\0073 throughput mode" at 256.7,356.4 center tc rgb "#555555"
  set label "Pareto front" at 79.8,10.3 left
  set arrow from 53.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 53.8,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "range-majority-dynamic" at 170.3,10.3 left
  set label "" at 155.3,10.3 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "range-majority-dynamic-scan" at 318.3,10.3 left
  set label "" at 303.3,10.3 point pt 2 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
