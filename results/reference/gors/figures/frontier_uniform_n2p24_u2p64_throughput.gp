# A figure from fidbench (checksum 3215f6d3).
# To draw it again: gnuplot frontier_uniform_n2p24_u2p64_throughput.gp

name = "frontier_uniform_n2p24_u2p64_throughput"

# "Pareto front"
$panel1_1 << END
94.29 0.8387236001
END
# "gors"
$panel1_2 << END
155.49 4.104596555
END
# "gors-veb"
$panel1_3 << END
712.75 19.29637665
END
# "elias-fano"
$panel1_4 << END
94.29 0.8387236001
END
# "sorted-array"
$panel1_5 << END
2037.58 22.5573172
END
# "Pareto front"
$panel2_1 << END
184.48 0.8387236001
END
# "gors"
$panel2_2 << END
194 4.104596555
END
# "gors-veb"
$panel2_3 << END
529.7 19.29637665
END
# "elias-fano"
$panel2_4 << END
184.48 0.8387236001
END
# "sorted-array"
$panel2_5 << END
2281.07 22.5573172
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 314.0  # in points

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
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "rank" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [77.88346:2761.589]
  set logscale x
  set xtics ("100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  unset nonlinear y; unset logscale y
  set yrange [0.6883967:27.48322]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20)
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with points pt 15 ps marker lw 1.2 lc rgb "#cc79a7", \
       $panel1_3 using 1:2 with points pt 11 ps marker lw 1.2 lc rgb "#332288", \
       $panel1_4 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_5 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "select0" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [77.88346:2761.589]
  set logscale x
  set xtics ("100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  unset nonlinear y; unset logscale y
  set yrange [0.6883967:27.48322]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20)
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with points pt 15 ps marker lw 1.2 lc rgb "#cc79a7", \
       $panel2_3 using 1:2 with points pt 11 ps marker lw 1.2 lc rgb "#332288", \
       $panel2_4 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_5 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9586 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁶⁴\0073 throughput mode" at screen 0.5,0.9108 center tc rgb "#555555"
  set key at screen 0.5,0.1051 center top vertical maxrows 2 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 15 ps marker lw 1.2 lc rgb "#cc79a7" title "gors", \
       keyentry with points pt 11 ps marker lw 1.2 lc rgb "#332288" title "gors-veb", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "elias-fano", \
       keyentry with points pt 2 ps marker lw 1.2 lc rgb "#222222" title "sorted-array"
  unset multiplot
  unset output
}
