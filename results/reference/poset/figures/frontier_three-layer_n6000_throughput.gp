# A figure from fidbench (checksum 366413cd).
# To draw it again: gnuplot frontier_three-layer_n6000_throughput.gp

name = "frontier_three-layer_n6000_throughput"

# "Pareto front"
$panel1_1 << END
17.52 0.252096
42.78 0.02999466667
END
# "poset"
$panel1_2 << END
42.78 0.02999466667 40.2831 45.4431 0.0299947 0.0299947
42.82 0.02999466667 40.3264 45.4762 0.0299947 0.0299947
155.02 0.033424 145.977 165.178 0.033424 0.033424
END
# "poset-matrix"
$panel1_3 << END
17.52 0.252096 16.4931 18.6097 0.252096 0.252096
END
# "Pareto front"
$panel2_1 << END
16.95 0.252096
47.9 0.03074133333
END
# "poset-reduction"
$panel2_2 << END
47.9 0.03074133333 45.1076 50.8734 0.0307413 0.0307413
325.3 0.03342577778 306.328 345.964 0.0334258 0.0334258
END
# "poset-reduction-matrix"
$panel2_3 << END
16.95 0.252096 15.9527 18.0248 0.252096 0.252096
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 332.8; font = 9  # in points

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
  set bmargin at screen 0.1755; set tmargin at screen 0.8317
  set title "reaches" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [13.26365:416.105]
  set logscale x
  set xtics ("20" 20, "50" 50, "100" 100, "200" 200)
  unset nonlinear y; unset logscale y
  set yrange [0:0.2672218]
  set ytics ("0" 0, "0.05" 0.05, "0.1" 0.1, "0.15" 0.15, "0.2" 0.2, "0.25" 0.25)
  set xtics norotate center
  set label "bicliques=all" at 42.82,0.02999467 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "bicliques=none" at 155.02,0.033424 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_2 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_3 using 1:2 with points pt 4 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.1755; set tmargin at screen 0.8317
  set title "cover" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [13.26365:416.105]
  set logscale x
  set xtics ("20" 20, "50" 50, "100" 100, "200" 200)
  unset nonlinear y; unset logscale y
  set yrange [0:0.2672218]
  set ytics ("0" 0, "0.05" 0.05, "0.1" 0.1, "0.15" 0.15, "0.2" 0.2, "0.25" 0.25)
  set xtics norotate center
  set label "bicliques=none" at 325.3,0.03342578 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_2 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#888888", \
       $panel2_3 using 1:2 with points pt 8 ps marker lw 1.2 dt solid lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,319.8 center font ",11"
  set label "three-layer, n = 6000\0073 throughput mode" at 347.8,304.8 center tc rgb "#555555"
  set label "Pareto front" at 126.4,10.3 left
  set arrow from 100.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 100.4,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "poset" at 217.0,10.3 left
  set label "" at 202.0,10.3 point pt 13 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "poset-matrix" at 279.3,10.3 left
  set label "" at 264.3,10.3 point pt 4 ps marker lw 1.2 lc rgb "#222222" front
  set label "poset-reduction" at 374.6,10.3 left
  set label "" at 359.6,10.3 point pt 9 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "poset-reduction-matrix" at 484.9,10.3 left
  set label "" at 469.9,10.3 point pt 8 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
