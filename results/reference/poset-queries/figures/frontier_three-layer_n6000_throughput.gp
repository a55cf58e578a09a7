# A figure from fidbench (checksum dc2e4f5c).
# To draw it again: gnuplot frontier_three-layer_n6000_throughput.gp

name = "frontier_three-layer_n6000_throughput"

# "Pareto front"
$panel1_1 << END
6422.38 0.757024
32338.74 0.078336
END
# "poset-listing"
$panel1_2 << END
32338.74 0.078336 30451.1 34347.1 0.078336 0.078336
END
# "poset-adjacency"
$panel1_3 << END
8698.68 4.636727111 8191.69 9238.18 4.63673 4.63673
END
# "poset-square-matrix"
$panel1_4 << END
6422.38 0.757024 6048.34 6820.31 0.757024 0.757024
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
  set title "successors" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [4350.418:36044.98]
  set xtics ("5000" 5000, "10000" 10000, "15000" 15000, "20000" 20000, "25000" 25000, "30000" 30000, "35000" 35000)
  unset nonlinear y; unset logscale y
  set yrange [0.06132342:5.923066]
  set logscale y
  set ytics ("0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1, "2" 2, "5" 5)
  set xtics norotate center
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel1_2 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_3 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#888888", \
       $panel1_4 using 1:2 with points pt 12 ps marker lw 1.2 dt solid lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 256.7,371.4 center font ",11"
  set label "three-layer, n = 6000\0073 throughput mode" at 256.7,356.4 center tc rgb "#555555"
  set label "Pareto front" at 69.8,10.3 left
  set arrow from 43.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 43.8,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "poset-listing" at 160.4,10.3 left
  set label "" at 145.4,10.3 point pt 11 ps marker lw 1.2 lc rgb "#882255" front
  set label "poset-adjacency" at 256.7,10.3 left
  set label "" at 241.7,10.3 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  set label "poset-square-matrix" at 371.8,10.3 left
  set label "" at 356.8,10.3 point pt 12 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
