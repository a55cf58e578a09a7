# A figure from fidbench (checksum 947bd3d3).
# To draw it again: gnuplot theorem_gors_probes.gp

name = "theorem_gors_probes"

# "gors"
$panel1_2 << END
4096 58
16384 61
65536 79
262144 86
1048576 84
4194304 92
16777216 85
END
# "gors-veb"
$panel1_3 << END
4096 50
16384 52
65536 52
262144 58
1048576 50
4194304 57
16777216 56
END
# "elias-fano"
$panel1_4 << END
4096 57
16384 73
65536 76
262144 98
1048576 104
4194304 104
16777216 107
END
# "sorted-array"
$panel1_5 << END
4096 13
16384 15
65536 17
262144 19
1048576 21
4194304 23
16777216 25
END
# "gors"
$panel2_2 << END
4096 57
16384 61
65536 79
262144 79
1048576 88
4194304 89
16777216 86
END
# "gors-veb"
$panel2_3 << END
4096 50
16384 51
65536 52
262144 55
1048576 51
4194304 52
16777216 55
END
# "elias-fano"
$panel2_4 << END
4096 73
16384 92
65536 98
262144 118
1048576 108
4194304 115
16777216 118
END
# "sorted-array"
$panel2_5 << END
4096 13
16384 15
65536 17
262144 19
1048576 21
4194304 23
16777216 25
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
  set xlabel "n" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [2486.671:2.763513e+07]
  set logscale x
  set xtics ("2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [10.91086:287.1451]
  set logscale y
  set ytics ("20" 20, "50" 50, "100" 100, "200" 200)
  plot 2.410000000e+02 with lines lw 1.2 dt (10,6) lc rgb "#cc79a7", \
       $panel1_2 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_3 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_4 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_5 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "select0" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [2486.671:2.763513e+07]
  set logscale x
  set xtics ("2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [10.91086:287.1451]
  set logscale y
  set ytics ("20" 20, "50" 50, "100" 100, "200" 200)
  plot 2.410000000e+02 with lines lw 1.2 dt (10,6) lc rgb "#cc79a7", \
       $panel2_2 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel2_3 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_4 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_5 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The longest query against n" at screen 0.5,0.9586 center font ",11"
  set label "at each n, the worst of the datasets that were swept" at screen 0.5,0.9108 center tc rgb "#555555"
  set key at screen 0.5,0.1051 center top vertical maxrows 2 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#cc79a7" title "gors\0047s limit", \
       keyentry with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7" title "gors", \
       keyentry with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#332288" title "gors-veb", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2" title "elias-fano", \
       keyentry with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222" title "sorted-array"
  unset multiplot
  unset output
}
