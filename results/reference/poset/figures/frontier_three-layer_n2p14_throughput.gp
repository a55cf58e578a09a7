# A figure from fidbench (checksum 46ae9ccf).
# To draw it again: gnuplot frontier_three-layer_n2p14_throughput.gp

name = "frontier_three-layer_n2p14_throughput"

# "Pareto front"
$panel1_1 << END
20.16 0.250825882
43.88 0.02375435829
END
# "poset"
$panel1_2 << END
43.88 0.02375435829
55.62 0.0641412735
END
# "poset-matrix"
$panel1_3 << END
20.16 0.250825882
END
# "Pareto front"
$panel2_1 << END
21.64 0.250825882
52.1 0.02426671982
END
# "poset-reduction"
$panel2_2 << END
52.1 0.02426671982
END
# "poset-reduction-matrix"
$panel2_3 << END
21.64 0.250825882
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
  set title "precedes" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [18.0324:57.7476]
  set xtics ("20" 20, "30" 30, "40" 40, "50" 50)
  unset nonlinear y; unset logscale y
  set yrange [0.02062175:0.2889283]
  set logscale y
  set ytics ("0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  set label "map=rank" at 55.62,0.06414127 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_3 using 1:2 with points pt 4 ps marker lw 1.2 lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "cover" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [18.0324:57.7476]
  set xtics ("20" 20, "30" 30, "40" 40, "50" 50)
  unset nonlinear y; unset logscale y
  set yrange [0.02062175:0.2889283]
  set logscale y
  set ytics ("0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel2_3 using 1:2 with points pt 8 ps marker lw 1.2 lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9586 center font ",11"
  set label "three-layer, n = 2¹⁴\0073 throughput mode" at screen 0.5,0.9108 center tc rgb "#555555"
  set key at screen 0.5,0.1051 center top vertical maxrows 2 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#0072b2" title "poset", \
       keyentry with points pt 4 ps marker lw 1.2 lc rgb "#222222" title "poset-matrix", \
       keyentry with points pt 9 ps marker lw 1.2 lc rgb "#d55e00" title "poset-reduction", \
       keyentry with points pt 8 ps marker lw 1.2 lc rgb "#888888" title "poset-reduction-matrix"
  unset multiplot
  unset output
}
