# A figure from fidbench (checksum 9ffc5562).
# To draw it again: gnuplot frontier_planted-alpha-1-8_n2p22_u2p16_throughput.gp

name = "frontier_planted-alpha-1-8_n2p22_u2p16_throughput"

# "Pareto front"
$panel1_1 << END
1167.43 6.571611404
4062162.01 0.2509307861
END
# "range-majority"
$panel1_2 << END
1629.7 95.80838013 1146.63 1755.57 95.8084 95.8084
END
# "range-majority-compact"
$panel1_3 << END
1301.11 7.560699463 1220.04 1423.71 7.5607 7.5607
END
# "range-majority-scan"
$panel1_4 << END
4062162.01 0.2509307861 3.54921e+06 4.52715e+06 0.250931 0.250931
END
# "sdsl-wt"
$panel1_5 << END
1167.43 6.571611404 1096.82 1245.67 6.57161 6.57161
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 397.0; font = 9  # in points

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
  set bmargin at screen 0.1788; set tmargin at screen 0.8589
  set title "majority" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per element)"
  unset nonlinear x; unset logscale x
  set xrange [665.5682:7460472]
  set logscale x
  set xtics ("10³" 1000, "10⁴" 10000, "10⁵" 100000, "10⁶" 1000000)
  unset nonlinear y; unset logscale y
  set yrange [0.1756479:136.872]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100)
  set xtics norotate center
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_2 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_4 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_5 using 1:2 with points pt 10 ps marker lw 1.2 dt solid lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 256.7,384.0 center font ",11"
  set label "planted:alpha=1/8, n = 2²², U = 2¹⁶\0073 throughput mode" at 256.7,369.0 center tc rgb "#555555"
  set label "Pareto front" at 124.3,22.9 left
  set arrow from 98.3,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 98.3,22.9 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "range-majority" at 124.3,10.3 left
  set label "" at 109.3,10.3 point pt 5 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "range-majority-compact" at 228.7,22.9 left
  set label "" at 213.7,22.9 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "range-majority-scan" at 228.7,10.3 left
  set label "" at 213.7,10.3 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  set label "sdsl-wt" at 376.7,22.9 left
  set label "" at 361.7,22.9 point pt 10 ps marker lw 1.2 lc rgb "#009e73" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
