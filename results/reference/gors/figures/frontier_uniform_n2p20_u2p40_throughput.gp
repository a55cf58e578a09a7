# A figure from fidbench (checksum d44d7f15).
# To draw it again: gnuplot frontier_uniform_n2p20_u2p40_throughput.gp

name = "frontier_uniform_n2p20_u2p40_throughput"

# "Pareto front"
$panel1_1 << END
78.75 0.841251995
END
# "gors"
$panel1_2 << END
148.14 4.11084428 78.9786 157.759 4.11084 4.11084
END
# "gors-veb"
$panel1_3 << END
232.69 14.96277299 153.168 252.299 14.9628 14.9628
END
# "elias-fano"
$panel1_4 << END
78.75 0.841251995 49.7762 83.7663 0.841252 0.841252
END
# "sdsl-sd"
$panel1_5 << END
209.11 2.282131817 172.195 225.817 2.28213 2.28213
END
# "Pareto front"
$panel2_1 << END
46.42 0.841251995
END
# "gors"
$panel2_2 << END
48.97 4.11084428 24.7314 52.9329 4.11084 4.11084
END
# "gors-veb"
$panel2_3 << END
48.29 14.96277299 24.1746 51.8102 14.9628 14.9628
END
# "elias-fano"
$panel2_4 << END
46.42 0.841251995 24.6816 49.9085 0.841252 0.841252
END
# "sdsl-sd"
$panel2_5 << END
155.13 2.282131817 102.397 167.843 2.28213 2.28213
END
# "Pareto front"
$panel3_1 << END
136.36 4.11084428
242.77 0.841251995
END
# "gors"
$panel3_2 << END
136.36 4.11084428 93.2338 180.611 4.11084 4.11084
END
# "gors-veb"
$panel3_3 << END
259.91 14.96277299 216.922 281.779 14.9628 14.9628
END
# "elias-fano"
$panel3_4 << END
242.77 0.841251995 192.629 269.861 0.841252 0.841252
END
# "sdsl-sd"
$panel3_5 << END
1486.02 2.282131817 1188.56 1651.68 2.28213 2.28213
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
  set xrange [18.76226:2128.141]
  set logscale x
  set xtics ("20" 20, "50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  unset nonlinear y; unset logscale y
  set yrange [0.7078169:17.7835]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10)
  set xtics norotate center
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_2 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_3 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_4 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_5 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.5368; set tmargin at screen 0.9055
  set title "select" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [18.76226:2128.141]
  set logscale x
  set xtics ("20" 20, "50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  unset nonlinear y; unset logscale y
  set yrange [0.7078169:17.7835]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10)
  set xtics norotate center
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel2_2 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel2_3 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_4 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_5 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.0638; set tmargin at screen 0.4325
  set title "select0" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [18.76226:2128.141]
  set logscale x
  set xtics ("20" 20, "50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  unset nonlinear y; unset logscale y
  set yrange [0.7078169:17.7835]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10)
  set xtics norotate center
  plot $panel3_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel3_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel3_2 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel3_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel3_3 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel3_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel3_4 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel3_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel3_5 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,579.4 center font ",11"
  set label "uniform, n = 2²⁰, U = 2⁴⁰\0073 throughput mode" at 347.8,564.4 center tc rgb "#555555"
  set label "Pareto front" at 410.4,104.5 left
  set arrow from 384.4,104.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,104.5 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "gors" at 410.4,91.9 left
  set label "" at 395.4,91.9 point pt 15 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "gors-veb" at 410.4,79.3 left
  set label "" at 395.4,79.3 point pt 11 ps marker lw 1.2 lc rgb "#332288" front
  set label "elias-fano" at 410.4,66.7 left
  set label "" at 395.4,66.7 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "sdsl-sd" at 410.4,54.1 left
  set label "" at 395.4,54.1 point pt 6 ps marker lw 1.2 lc rgb "#222222" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
