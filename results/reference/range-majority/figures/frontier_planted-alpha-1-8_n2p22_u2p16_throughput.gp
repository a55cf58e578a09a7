# A figure from fidbench (checksum eb7162fa).
# To draw it again: gnuplot frontier_planted-alpha-1-8_n2p22_u2p16_throughput.gp

name = "frontier_planted-alpha-1-8_n2p22_u2p16_throughput"

# "Pareto front"
$panel1_1 << END
806.59 95.80838013
1167.31 6.571611404
4900337.09 0.2509307861
END
# "range-majority"
$panel1_2 << END
806.59 95.80838013
END
# "range-majority-compact"
$panel1_3 << END
1171.43 7.560699463
END
# "range-majority-scan"
$panel1_4 << END
4900337.09 0.2509307861
END
# "sdsl-wt"
$panel1_5 << END
1167.31 6.571611404
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 414.0; height = 362.0  # in points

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
  set lmargin at screen 0.1449; set rmargin at screen 0.9662
  set bmargin at screen 0.2386; set tmargin at screen 0.8455
  set title "majority" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits an element)"
  unset nonlinear x; unset logscale x
  set xrange [478.2318:8264952]
  set logscale x
  set xtics ("10³" 1000, "10⁴" 10000, "10⁵" 100000, "10⁶" 1000000)
  unset nonlinear y; unset logscale y
  set yrange [0.1756479:136.872]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100)
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel1_4 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_5 using 1:2 with points pt 10 ps marker lw 1.2 lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9641 center font ",11"
  set label "planted:alpha=1/8, n = 2²², U = 2¹⁶\0073 throughput mode" at screen 0.5,0.9228 center tc rgb "#555555"
  set key at screen 0.5,0.1283 center top vertical maxrows 3 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 5 ps marker lw 1.2 lc rgb "#0072b2" title "range-majority", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#d55e00" title "range-majority-compact", \
       keyentry with points pt 2 ps marker lw 1.2 lc rgb "#222222" title "range-majority-scan", \
       keyentry with points pt 10 ps marker lw 1.2 lc rgb "#009e73" title "sdsl-wt"
  unset multiplot
  unset output
}
