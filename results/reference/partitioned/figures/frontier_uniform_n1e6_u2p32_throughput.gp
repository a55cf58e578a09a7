# A figure from fidbench (checksum 704e76ee).
# To draw it again: gnuplot frontier_uniform_n1e6_u2p32_throughput.gp

name = "frontier_uniform_n1e6_u2p32_throughput"

# "Pareto front"
$panel1_1 << END
49 0.8286367846
END
# "partitioned"
$panel1_2 << END
49.25 0.8286367846 46.3727 52.3157 0.828637 0.828637
END
# "elias-fano"
$panel1_3 << END
49 0.8286367846 46.1042 52.2135 0.828637 0.828637
END
# "roaring"
$panel1_4 << END
137436.25 17.69398078 128212 147154 17.694 17.694
END
# "Pareto front"
$panel2_1 << END
23.5 0.8286367846
END
# "partitioned"
$panel2_2 << END
23.64 0.8286367846 22.2364 25.1175 0.828637 0.828637
END
# "elias-fano"
$panel2_3 << END
23.5 0.8286367846 22.0816 25.1511 0.828637 0.828637
END
# "roaring"
$panel2_4 << END
204434.69 17.69398078 192097 217754 17.694 17.694
END
# "Pareto front"
$panel3_1 << END
63.6 0.8286367846
END
# "partitioned"
$panel3_2 << END
63.93 0.8286367846 60.1622 69.1051 0.828637 0.828637
END
# "elias-fano"
$panel3_3 << END
63.6 0.8286367846 59.8766 67.8331 0.828637 0.828637
END
# "roaring"
$panel3_4 << END
527.27 17.69398078 493.049 574.575 17.694 17.694
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 592.4; font = 9  # in points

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
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.5368; set tmargin at screen 0.9055
  set title "rank" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [12.71727:378096.8]
  set logscale x
  set xtics ("10²" 100, "10³" 1000, "10⁴" 10000, "10⁵" 100000)
  unset nonlinear y; unset logscale y
  set yrange [0.6895988:21.26147]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20)
  set xtics norotate center
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel1_2 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_4 using 1:2 with points pt 14 ps marker lw 1.2 dt solid lc rgb "#d55e00"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.5368; set tmargin at screen 0.9055
  set title "select" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [12.71727:378096.8]
  set logscale x
  set xtics ("10²" 100, "10³" 1000, "10⁴" 10000, "10⁵" 100000)
  unset nonlinear y; unset logscale y
  set yrange [0.6895988:21.26147]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20)
  set xtics norotate center
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel2_2 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_4 using 1:2 with points pt 14 ps marker lw 1.2 dt solid lc rgb "#d55e00"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.0638; set tmargin at screen 0.4325
  set title "pred" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [12.71727:378096.8]
  set logscale x
  set xtics ("10²" 100, "10³" 1000, "10⁴" 10000, "10⁵" 100000)
  unset nonlinear y; unset logscale y
  set yrange [0.6895988:21.26147]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20)
  set xtics norotate center
  plot $panel3_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel3_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel3_2 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel3_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel3_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel3_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel3_4 using 1:2 with points pt 14 ps marker lw 1.2 dt solid lc rgb "#d55e00"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,579.4 center font ",11"
  set label "uniform, n = 10⁶, U = 2³²\0073 throughput mode" at 347.8,564.4 center tc rgb "#555555"
  set label "Pareto front" at 410.4,91.9 left
  set arrow from 384.4,91.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,91.9 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "partitioned" at 410.4,79.3 left
  set label "" at 395.4,79.3 point pt 7 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "elias-fano" at 410.4,66.7 left
  set label "" at 395.4,66.7 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "roaring" at 410.4,54.1 left
  set label "" at 395.4,54.1 point pt 14 ps marker lw 1.2 lc rgb "#d55e00" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
