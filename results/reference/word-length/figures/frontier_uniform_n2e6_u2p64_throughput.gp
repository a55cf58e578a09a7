# A figure from fidbench (checksum 053d5e3c).
# To draw it again: gnuplot frontier_uniform_n2e6_u2p64_throughput.gp

name = "frontier_uniform_n2e6_u2p64_throughput"

# "Pareto front"
$panel1_1 << END
65.98 0.8269914242
END
# "pred-fid"
$panel1_2 << END
556.52 50.68379142 494.255 694.991 50.6838 50.6838
1623.39 14.39777542 1506.42 1994.69 14.3978 14.3978
551.05 18.68379142 477.042 637.137 18.6838 18.6838
4246.35 149.9256474 3909.66 5002.56 149.926 149.926
514.27 29.92859142 465.781 639.537 29.9286 29.9286
END
# "gamma-node"
$panel1_3 << END
321.94 44.49015942 290.77 402.044 44.4902 44.4902
END
# "string-btree"
$panel1_4 << END
1393.62 26.34695942 1276.53 1975.77 26.347 26.347
END
# "static-btree"
$panel1_5 << END
116.18 27.49012742 105.068 127.997 27.4901 27.4901
END
# "elias-fano"
$panel1_6 << END
65.98 0.8269914242 60.7782 85.694 0.826991 0.826991
END
# "Pareto front"
$panel2_1 << END
266.41 0.8269914242
END
# "pred-fid"
$panel2_2 << END
453.88 50.68379142 424.185 561.96 50.6838 50.6838
1935.52 14.39777542 1534.08 2278.96 14.3978 14.3978
686.82 18.68379142 545.647 777.698 18.6838 18.6838
4114.35 149.9256474 2962.88 4982.35 149.926 149.926
716.82 29.92859142 562.867 847.008 29.9286 29.9286
END
# "gamma-node"
$panel2_3 << END
728.55 44.49015942 642.003 816.323 44.4902 44.4902
END
# "string-btree"
$panel2_4 << END
703.37 26.34695942 652.723 761.873 26.347 26.347
END
# "static-btree"
$panel2_5 << END
683.72 27.49012742 642.614 779.311 27.4901 27.4901
END
# "elias-fano"
$panel2_6 << END
266.41 0.8269914242 218.621 303.983 0.826991 0.826991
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
  set title "rank" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [46.64672:6518.067]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.6053388:204.8229]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50, "100" 100, "200" 200)
  set xtics norotate center
  set label "index=string-btree" at 1623.39,14.39778 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "index=btree" at 551.05,18.68379 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "index=y-fast" at 4246.35,149.9256 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "index=veb" at 514.27,29.92859 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_2 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_3 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel1_4 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_5 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_6 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.1755; set tmargin at screen 0.8317
  set title "select0" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [46.64672:6518.067]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.6053388:204.8229]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50, "100" 100, "200" 200)
  set xtics norotate center
  set label "index=string-btree" at 1935.52,14.39778 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "index=btree" at 686.82,18.68379 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "index=y-fast" at 4114.35,149.9256 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "index=veb" at 716.82,29.92859 left offset 0.7,0.4 font ",7" tc rgb "#cc79a7" front
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel2_2 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel2_3 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel2_4 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel2_5 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_6 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,319.8 center font ",11"
  set label "uniform, n = 2·10⁶, U = 2⁶⁴\0073 throughput mode" at 347.8,304.8 center tc rgb "#555555"
  set label "Pareto front" at 115.4,10.3 left
  set arrow from 89.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 89.4,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "pred-fid" at 205.9,10.3 left
  set label "" at 190.9,10.3 point pt 9 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "gamma-node" at 278.3,10.3 left
  set label "" at 263.3,10.3 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "string-btree" at 374.1,10.3 left
  set label "" at 359.1,10.3 point pt 13 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "static-btree" at 464.7,10.3 left
  set label "" at 449.7,10.3 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "elias-fano" at 555.2,10.3 left
  set label "" at 540.2,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
