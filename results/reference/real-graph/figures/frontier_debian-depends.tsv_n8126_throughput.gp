# A figure from fidbench (checksum 509e20fa).
# To draw it again: gnuplot frontier_debian-depends.tsv_n8126_throughput.gp

name = "frontier_debian-depends.tsv_n8126_throughput"

# "Pareto front"
$panel1_1 << END
15.66 1.001484798
21.28 0.4979830045
53.28 0.2267811382
67.04 0.1345328429
71.68 0.07965122784
END
# "poset"
$panel1_2 << END
71.68 0.07965122784 54.221 76.8016 0.0796512 0.0796512
END
# "poset-matrix"
$panel1_3 << END
21.28 0.4979830045 19.6439 23.3954 0.497983 0.497983
END
# "poset-joint"
$panel1_4 << END
67.04 0.1345328429 54.2233 74.0528 0.134533 0.134533
END
# "poset-listing"
$panel1_5 << END
97.02 0.1044218099 66.5316 103.477 0.104422 0.104422
END
# "poset-adjacency"
$panel1_6 << END
53.28 0.2267811382 36.6628 56.868 0.226781 0.226781
END
# "poset-square-matrix"
$panel1_7 << END
15.66 1.001484798 10.6216 16.7134 1.00148 1.00148
END
# "Pareto front"
$panel2_1 << END
1746.44 0.2267811382
4101.81 0.1044218099
END
# "poset-listing"
$panel2_2 << END
4101.81 0.1044218099 2878.43 4375.32 0.104422 0.104422
END
# "poset-adjacency"
$panel2_3 << END
1746.44 0.2267811382 1286.22 1874.05 0.226781 0.226781
END
# "poset-square-matrix"
$panel2_4 << END
2230.82 1.001484798 1485.53 2386.76 1.00148 1.00148
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 345.4; font = 9  # in points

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
  set bmargin at screen 0.2056; set tmargin at screen 0.8379
  set title "precedes" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Size (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [7.401197:6279.125]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.06842666:1.165766]
  set logscale y
  set ytics ("0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_2 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_3 using 1:2 with points pt 4 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_4 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel1_5 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_6 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#888888", \
       $panel1_7 using 1:2 with points pt 12 ps marker lw 1.2 dt solid lc rgb "#888888", \
       2.500000000e-01 with lines lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.2056; set tmargin at screen 0.8379
  set title "predecessors" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Size (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [7.401197:6279.125]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.06842666:1.165766]
  set logscale y
  set ytics ("0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  set xtics norotate center
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel2_2 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_3 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#888888", \
       $panel2_4 using 1:2 with points pt 12 ps marker lw 1.2 dt solid lc rgb "#888888", \
       2.500000000e-01 with lines lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Size against query time" at 347.8,332.4 center font ",11"
  set label "debian_depends.tsv, n = 8126\0073 throughput mode" at 347.8,317.4 center tc rgb "#555555"
  set label "Pareto front" at 143.2,22.9 left
  set arrow from 117.2,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 117.2,22.9 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "poset" at 143.2,10.3 left
  set label "" at 128.2,10.3 point pt 13 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "poset-matrix" at 233.7,22.9 left
  set label "" at 218.7,22.9 point pt 4 ps marker lw 1.2 lc rgb "#222222" front
  set label "poset-joint" at 233.7,10.3 left
  set label "" at 218.7,10.3 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "poset-listing" at 329.1,22.9 left
  set label "" at 314.1,22.9 point pt 11 ps marker lw 1.2 lc rgb "#882255" front
  set label "poset-adjacency" at 329.1,10.3 left
  set label "" at 314.1,10.3 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  set label "poset-square-matrix" at 444.2,22.9 left
  set label "" at 429.2,22.9 point pt 12 ps marker lw 1.2 lc rgb "#888888" front
  set label "information-theoretic bound" at 444.2,10.3 left
  set arrow from 418.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 418.2,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
