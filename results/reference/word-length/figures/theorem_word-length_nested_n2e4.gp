# A figure from fidbench (checksum 0917bc92).
# To draw it again: gnuplot theorem_word-length_nested_n2e4.gp

name = "theorem_word-length_nested_n2e4"

# "wide-btree"
$panel1_1 << END
16 0.8064
32 2.4448
64 9.4592
128 91.7184
256 83.1392
END
# "wide-z-fast"
$panel1_2 << END
16 37.8656
32 51.2608
64 57.536
128 61.7568
256 64.1344
END
# "wide-copy-index"
$panel1_3 << END
16 8.576
32 17.408
64 36.9152
128 109.9136
256 181.648
END
# "wide-gamma-node"
$panel1_4 << END
16 20.4672
32 24.896
64 25.4848
128 37.9264
256 35.7376
END
# "wide-gamma-node:selector=paper"
$panel1_5 << END
16 28.4672
32 40.896
64 49.4848
128 53.9264
256 59.7376
END
# "wide-gamma-node:search=scan"
$panel1_6 << END
16 20.4672
32 24.896
64 25.4848
128 29.9264
256 27.7376
END
# "wide-sorted-array"
$panel2_1 << END
16 15
32 15
64 15
128 15
256 15
END
# "wide-btree"
$panel2_2 << END
16 32
32 16
64 8
128 4
256 5
END
# "wide-z-fast"
$panel2_3 << END
16 16
32 16
64 3
128 18
256 3
END
# "wide-copy-index"
$panel2_4 << END
16 2
32 2
64 2
128 2
256 2
END
# "wide-gamma-node"
$panel2_5 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:selector=paper"
$panel2_6 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:search=scan"
$panel2_7 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-sorted-array"
$panel3_1 << END
16 14.386
32 14.369
64 14.372
128 14.366
256 14.372
END
# "wide-btree"
$panel3_2 << END
16 31.996
32 16
64 8
128 0.128
256 2.025
END
# "wide-z-fast"
$panel3_3 << END
16 2.013
32 2.023
64 2.022
128 2.021
256 2.021
END
# "wide-copy-index"
$panel3_4 << END
16 1.501
32 1.498
64 1.508
128 1.5
256 1.504
END
# "wide-gamma-node"
$panel3_5 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:selector=paper"
$panel3_6 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:search=scan"
$panel3_7 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-sorted-array"
$panel4_1 << END
16 14.386
32 14.369
64 14.372
128 14.366
256 14.372
END
# "wide-btree"
$panel4_2 << END
16 95.988
32 64
64 40
128 20.559
256 17.034
END
# "wide-z-fast"
$panel4_3 << END
16 39.71
32 31.264
64 27.311
128 25.856
256 21.459
END
# "wide-copy-index"
$panel4_4 << END
16 97.49
32 65.49
64 41.503
128 22.027
256 15.766
END
# "wide-gamma-node"
$panel4_5 << END
16 100.535
32 66.984
64 34.98
128 20.335
256 14.352
END
# "wide-gamma-node:selector=paper"
$panel4_6 << END
16 102.535
32 68.984
64 37.98
128 22.335
256 17.352
END
# "wide-gamma-node:search=scan"
$panel4_7 << END
16 100.977
32 66.984
64 34.98
128 19.335
256 13.836
END
# "wide-sorted-array"
$panel5_1 << END
16 9.23
32 10.233
64 11.223
128 12.221
256 13.279
END
# "wide-btree"
$panel5_2 << END
16 3
32 4
64 5
128 5.502
256 10.209
END
# "wide-z-fast"
$panel5_3 << END
16 15.41
32 17.425
64 19.556
128 21.786
256 19.933
END
# "wide-copy-index"
$panel5_4 << END
16 4
32 5
64 5.999
128 6.484
256 9.767
END
# "wide-gamma-node"
$panel5_5 << END
16 4.999
32 5.999
64 5.998
128 6.846
256 9.194
END
# "wide-gamma-node:selector=paper"
$panel5_6 << END
16 5.126
32 5.999
64 6.508
128 7.337
256 10.43
END
# "wide-gamma-node:search=scan"
$panel5_7 << END
16 4.999
32 5.999
64 5.998
128 6.337
256 8.43
END
# "wide-sorted-array"
$panel6_1 << END
16 229.84 16 16 215.658 245.655
32 232.01 32 32 216.837 248.184
64 196.02 64 64 183.712 210.501
128 190.17 128 128 177.372 202.587
256 247.63 256 256 232.912 266.782
END
# "wide-btree"
$panel6_2 << END
16 67.45 16 16 63.1892 73.068
32 90.38 32 32 84.3542 96.3116
64 91.03 64 64 85.1132 97.6189
128 140.5 128 128 131.916 152.359
256 414.69 256 256 382.426 447.637
END
# "wide-z-fast"
$panel6_3 << END
16 654.89 16 16 614.772 701.678
32 698.94 32 32 655.237 760.329
64 680.7 64 64 636.904 728.825
128 585.44 128 128 549.089 631.091
256 663.61 256 256 622.503 715.778
END
# "wide-copy-index"
$panel6_4 << END
16 102.97 16 16 96.1544 110.976
32 130.1 32 32 121.815 142.149
64 135.09 64 64 126.174 145.875
128 183.01 128 128 169.77 198.243
256 383.24 256 256 345.963 408.41
END
# "wide-gamma-node"
$panel6_5 << END
16 298.11 16 16 279.52 319.072
32 342.67 32 32 312.756 371.616
64 327.22 64 64 306.816 350.631
128 425 128 128 399.87 456.212
256 616.67 256 256 579.106 659.782
END
# "wide-gamma-node:selector=paper"
$panel6_6 << END
16 455.65 16 16 428.121 485.808
32 582.53 32 32 543.672 640.306
64 632.67 64 64 593.546 676.108
128 890.32 128 128 837.515 946.375
256 1271.21 256 256 1193.33 1352.96
END
# "wide-gamma-node:search=scan"
$panel6_7 << END
16 210.91 16 16 198.213 225.65
32 252.57 32 32 235.796 275.523
64 190.07 64 64 178.724 202.506
128 199.91 128 128 187.918 212.758
256 333.2 256 256 312.881 356.637
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 889.8; font = 9  # in points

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
  set bmargin at screen 0.7096; set tmargin at screen 0.9550
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Index (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:192.5469]
  set ytics ("0" 0, "50" 50, "100" 100, "150" 150)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_3 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel1_4 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel1_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.7096; set tmargin at screen 0.9550
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Keys read, at most"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:33.92]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15, "20" 20, "25" 25, "30" 30)
  set xtics norotate center
  plot $panel2_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel2_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel2_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.3947; set tmargin at screen 0.6401
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Keys read, on average"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:33.91576]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15, "20" 20, "25" 25, "30" 30)
  set xtics norotate center
  plot $panel3_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel3_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel3_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel3_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel3_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel3_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.3947; set tmargin at screen 0.6401
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "w-bit words read, on average"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:108.6871]
  set ytics ("0" 0, "20" 20, "40" 40, "60" 60, "80" 80, "100" 100)
  set xtics norotate center
  plot $panel4_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel4_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel4_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel4_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel4_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel4_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel4_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 5
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.0798; set tmargin at screen 0.3252
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Cache lines read, on average"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:23.09316]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15, "20" 20)
  set xtics norotate center
  plot $panel5_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel5_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel5_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel5_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel5_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel5_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel5_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 6
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.0798; set tmargin at screen 0.3252
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Cycles per query"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:1434.138]
  set ytics ("0" 0, "500" 500, "1000" 1000)
  set xtics norotate center
  plot $panel6_1 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel6_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel6_2 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel6_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel6_3 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel6_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel6_4 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#888888", \
       $panel6_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel6_5 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel6_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel6_6 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel6_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel6_7 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel6_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The γ-node paper\0047s Table 1, as functions of w" at 347.8,876.8 center font ",11"
  set label "rank\0073 nested, n = 2·10⁴\0073 throughput mode" at 347.8,861.8 center tc rgb "#555555"
  set label "wide-btree" at 112.4,22.9 left
  set arrow from 86.4,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 86.4,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 97.4,22.9 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "wide-z-fast" at 112.4,10.3 left
  set arrow from 86.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 86.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 97.4,10.3 point pt 13 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "wide-copy-index" at 202.0,22.9 left
  set arrow from 176.0,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 176.0,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#888888"
  set label "" at 187.0,22.9 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "wide-gamma-node" at 202.0,10.3 left
  set arrow from 176.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 176.0,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#332288"
  set label "" at 187.0,10.3 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "wide-gamma-node:selector=paper" at 324.1,22.9 left
  set arrow from 298.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 298.1,22.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#332288"
  set label "" at 309.1,22.9 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "wide-gamma-node:search=scan" at 324.1,10.3 left
  set arrow from 298.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 298.1,10.3 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#332288"
  set label "" at 309.1,10.3 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "wide-sorted-array" at 522.8,22.9 left
  set arrow from 496.8,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 496.8,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#222222"
  set label "" at 507.8,22.9 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
