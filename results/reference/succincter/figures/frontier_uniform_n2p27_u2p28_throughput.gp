# A figure from fidbench (checksum a3238f75).
# To draw it again: gnuplot frontier_uniform_n2p27_u2p28_throughput.gp

name = "frontier_uniform_n2p27_u2p28_throughput"

# "Pareto front"
$panel1_1 << END
414.36 0.1437967357
596.3 0.08966165157
780.35 0.05413585278
802.71 0.05318050953
844.92 0.02731900784
929.95 0.01534753414
971.56 0.009065919838
971.95 0.006255441627
END
# ""
$panel1_2 << END
636.38 0.1030653057
780.35 0.05413585278
844.92 0.02731900784
929.95 0.01534753414
971.56 0.009065919838
971.95 0.006255441627
1025.73 0.006341033897
1067.72 0.007781558952
1160.36 0.0114381847
END
# "succincter"
$panel1_3 << END
636.38 0.1030653057
780.35 0.05413585278
844.92 0.02731900784
929.95 0.01534753414
971.56 0.009065919838
971.95 0.006255441627
1025.73 0.006341033897
1067.72 0.007781558952
1160.36 0.0114381847
END
# "rrr"
$panel1_4 << END
414.36 0.1437967357
596.3 0.08966165157
802.71 0.05318050953
END
# "sdsl-rrr"
$panel1_5 << END
629.25 0.2181765077
1380.19 0.06864681216
2065.19 0.04626741382
4430.87 0.08409728976
END
# "Pareto front"
$panel2_1 << END
525.97 0.1437967357
773.37 0.1030653057
783.09 0.08966165157
859.31 0.05413585278
928.66 0.02731900784
974 0.01534753414
1042.59 0.009065919838
1075.65 0.006255441627
END
# ""
$panel2_2 << END
773.37 0.1030653057
859.31 0.05413585278
928.66 0.02731900784
974 0.01534753414
1042.59 0.009065919838
1075.65 0.006255441627
1155.86 0.006341033897
1211.11 0.007781558952
1324.55 0.0114381847
END
# "succincter"
$panel2_3 << END
773.37 0.1030653057
859.31 0.05413585278
928.66 0.02731900784
974 0.01534753414
1042.59 0.009065919838
1075.65 0.006255441627
1155.86 0.006341033897
1211.11 0.007781558952
1324.55 0.0114381847
END
# "rrr"
$panel2_4 << END
525.97 0.1437967357
783.09 0.08966165157
1080.76 0.05318050953
END
# "sdsl-rrr"
$panel2_5 << END
1690.71 0.2181765077
2111.3 0.06864681216
2618.25 0.04626741382
5375.89 0.08409728976
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 300.0  # in points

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
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "rank" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a position)"
  unset nonlinear x; unset logscale x
  set xrange [355.2986:6269.526]
  set logscale x
  set xtics ("500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.005054812:0.2699983]
  set logscale y
  set ytics ("0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  set label "t=4" at 780.35,0.05413585 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=5" at 844.92,0.02731901 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=6" at 929.95,0.01534753 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=8" at 971.95,0.006255442 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "block=31" at 596.3,0.08966165 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "block=63" at 802.71,0.05318051 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  set label "block=15" at 629.25,0.2181765 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=127" at 2065.19,0.04626741 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=255" at 4430.87,0.08409729 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.4 lc rgb "#d55e00", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel1_4 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#009e73", \
       $panel1_5 using 1:2 with points pt 4 ps marker lw 1.2 lc rgb "#882255"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "select" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a position)"
  unset nonlinear x; unset logscale x
  set xrange [355.2986:6269.526]
  set logscale x
  set xtics ("500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.005054812:0.2699983]
  set logscale y
  set ytics ("0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  set label "t=3" at 773.37,0.1030653 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=4" at 859.31,0.05413585 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=5" at 928.66,0.02731901 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=6" at 974,0.01534753 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=8" at 1075.65,0.006255442 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "block=31" at 783.09,0.08966165 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  set label "block=63" at 1080.76,0.05318051 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  set label "block=15" at 1690.71,0.2181765 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=127" at 2618.25,0.04626741 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=255" at 5375.89,0.08409729 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.4 lc rgb "#d55e00", \
       $panel2_3 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel2_4 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#009e73", \
       $panel2_5 using 1:2 with points pt 4 ps marker lw 1.2 lc rgb "#882255"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9567 center font ",11"
  set label "uniform, n = 2²⁷, U = 2²⁸\0073 throughput mode" at screen 0.5,0.9068 center tc rgb "#555555"
  set key at screen 0.5,0.0649 center top vertical maxrows 1 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#d55e00" title "succincter", \
       keyentry with points pt 9 ps marker lw 1.2 lc rgb "#009e73" title "rrr", \
       keyentry with points pt 4 ps marker lw 1.2 lc rgb "#882255" title "sdsl-rrr"
  unset multiplot
  unset output
}
