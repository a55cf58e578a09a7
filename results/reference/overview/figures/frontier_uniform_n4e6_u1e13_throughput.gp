# A figure from fidbench (checksum 7d88b8e5).
# To draw it again: gnuplot frontier_uniform_n4e6_u1e13_throughput.gp

name = "frontier_uniform_n4e6_u1e13_throughput"

# "Pareto front"
$panel1_1 << END
106.57 0.02904365633
210.99 0.02064365632
319.77 0.01880365633
END
# ""
$panel1_2 << END
782.2 0.6973156563
903.43 0.1759076563
1066 0.06112365633
1313.72 0.03264365632
1494.13 0.02646765632
1751.46 0.02525165632
END
# ""
$panel1_3 << END
171.3 1.626915656
163.06 0.8048996563
298.46 0.5651396563
END
# ""
$panel1_4 << END
278.38 0.2770756563
385.46 0.1840516563
620.95 0.1616356563
END
# ""
$panel1_5 << END
106.57 0.02904365633
210.99 0.02064365632
319.77 0.01880365633
END
# "liang-zhou"
$panel1_6 << END
782.2 0.6973156563 731.956 836.43 0.697316 0.697316
903.43 0.1759076563 846.032 980.841 0.175908 0.175908
1066 0.06112365633 1003.54 1147.72 0.0611237 0.0611237
1313.72 0.03264365632 1229.7 1399.41 0.0326437 0.0326437
1494.13 0.02646765632 1405.61 1596.98 0.0264677 0.0264677
1751.46 0.02525165632 1644.84 1862.79 0.0252517 0.0252517
END
# "elias-fano"
$panel1_7 << END
171.3 1.626915656 152.388 188.027 1.62692 1.62692
163.06 0.8048996563 147.976 173.569 0.8049 0.8049
298.46 0.5651396563 273.117 330.998 0.56514 0.56514
END
# "gap-planes"
$panel1_8 << END
278.38 0.2770756563 260.758 298.263 0.277076 0.277076
385.46 0.1840516563 362.629 410.848 0.184052 0.184052
620.95 0.1616356563 584.253 662.428 0.161636 0.161636
END
# "gors"
$panel1_9 << END
346.92 3.370163656 314.84 373.2 3.37016 3.37016
END
# "gors-veb"
$panel1_10 << END
815.46 17.96035566 723.308 897.048 17.9604 17.9604
END
# "shuffled-buckets"
$panel1_11 << END
106.57 0.02904365633 98.9816 127.103 0.0290437 0.0290437
210.99 0.02064365632 192.082 236.282 0.0206437 0.0206437
319.77 0.01880365633 287.72 346.375 0.0188037 0.0188037
END
# "partitioned"
$panel1_12 << END
158.56 0.8048996563 143.568 172.415 0.8049 0.8049
END
# "sorted-array"
$panel1_13 << END
1988.1 41.30385966 1822.26 2151.34 41.3039 41.3039
END
# "static-btree"
$panel1_14 << END
333.47 49.30430766 311.479 355.787 49.3043 49.3043
END
# "string-btree"
$panel1_15 << END
2664.85 48.16145966 2499.28 2845.28 48.1615 48.1615
END
# "pred-fid"
$panel1_16 << END
1587.1 52.78072366 1444.1 1700.2 52.7807 52.7807
END
# "bitmap-trie"
$panel1_17 << END
1631.9 182.1731397 1533.52 1763.2 182.173 182.173
END
# "gamma-node"
$panel1_18 << END
990.81 66.30467566 927.202 1062.26 66.3047 66.3047
END
# "beta-node"
$panel1_19 << END
1357.11 66.30467566 1259.67 1474.72 66.3047 66.3047
END
# "alpha-node"
$panel1_20 << END
1507.54 74.30467566 1410.05 1621.04 74.3047 74.3047
END
# "fusion-tree"
$panel1_21 << END
3142.55 126.6376837 2930.45 3377.23 126.638 126.638
END
# "y-fast"
$panel1_22 << END
3400.28 73.38035566 3182.5 3953.75 73.3804 73.3804
END
# "veb-tree"
$panel1_23 << END
1344.29 209.9685477 1259.58 1436.81 209.969 209.969
END
# "sdsl-sd"
$panel1_24 << END
434.82 1.857099656 402.141 464.449 1.8571 1.8571
END
# "Pareto front"
$panel2_1 << END
26.31 73.38035566
26.67 66.30467566
31.53 48.16145966
31.61 41.30385966
109.08 0.8048996563
244 0.2770756563
449.57 0.02904365633
548.01 0.02064365632
758.29 0.01880365633
END
# ""
$panel2_2 << END
528.86 0.6973156563
728.98 0.1759076563
973.97 0.06112365633
1205.11 0.03264365632
1394.9 0.02646765632
1638.34 0.02525165632
END
# ""
$panel2_3 << END
117.64 1.626915656
114.99 0.8048996563
360.68 0.5651396563
END
# ""
$panel2_4 << END
244 0.2770756563
502 0.1840516563
717.12 0.1616356563
END
# ""
$panel2_5 << END
449.57 0.02904365633
548.01 0.02064365632
758.29 0.01880365633
END
# "liang-zhou"
$panel2_6 << END
528.86 0.6973156563 497.046 565.756 0.697316 0.697316
728.98 0.1759076563 684.547 782.86 0.175908 0.175908
973.97 0.06112365633 916.213 1036.66 0.0611237 0.0611237
1205.11 0.03264365632 1130.81 1280.27 0.0326437 0.0326437
1394.9 0.02646765632 1312.27 1485.43 0.0264677 0.0264677
1638.34 0.02525165632 1537.36 1743.79 0.0252517 0.0252517
END
# "elias-fano"
$panel2_7 << END
117.64 1.626915656 108.869 125.856 1.62692 1.62692
114.99 0.8048996563 106.028 131.059 0.8049 0.8049
360.68 0.5651396563 324.593 386.413 0.56514 0.56514
END
# "gap-planes"
$panel2_8 << END
244 0.2770756563 213.425 274.793 0.277076 0.277076
502 0.1840516563 461.5 553.969 0.184052 0.184052
717.12 0.1616356563 650.155 783.715 0.161636 0.161636
END
# "gors"
$panel2_9 << END
120.73 3.370163656 111.332 130.035 3.37016 3.37016
END
# "gors-veb"
$panel2_10 << END
141.9 17.96035566 120.53 154.567 17.9604 17.9604
END
# "shuffled-buckets"
$panel2_11 << END
449.57 0.02904365633 415.576 482.662 0.0290437 0.0290437
548.01 0.02064365632 513.859 597.237 0.0206437 0.0206437
758.29 0.01880365633 708.292 812.563 0.0188037 0.0188037
END
# "partitioned"
$panel2_12 << END
109.08 0.8048996563 97.8295 119.463 0.8049 0.8049
END
# "sorted-array"
$panel2_13 << END
31.61 41.30385966 29.2468 33.8431 41.3039 41.3039
END
# "static-btree"
$panel2_14 << END
32.56 49.30430766 30.2706 35.3213 49.3043 49.3043
END
# "string-btree"
$panel2_15 << END
31.53 48.16145966 29.0974 33.9925 48.1615 48.1615
END
# "pred-fid"
$panel2_16 << END
151.18 52.78072366 141.999 170.085 52.7807 52.7807
END
# "bitmap-trie"
$panel2_17 << END
2785.17 182.1731397 2611.76 2961.34 182.173 182.173
END
# "gamma-node"
$panel2_18 << END
29.28 66.30467566 27.2744 32.1499 66.3047 66.3047
END
# "beta-node"
$panel2_19 << END
26.67 66.30467566 24.4444 29.1529 66.3047 66.3047
END
# "alpha-node"
$panel2_20 << END
26.31 74.30467566 24.694 30.0027 74.3047 74.3047
END
# "fusion-tree"
$panel2_21 << END
27.62 126.6376837 25.8493 29.932 126.638 126.638
END
# "y-fast"
$panel2_22 << END
26.31 73.38035566 24.564 28.3178 73.3804 73.3804
END
# "veb-tree"
$panel2_23 << END
28.91 209.9685477 26.4482 30.8868 209.969 209.969
END
# "sdsl-sd"
$panel2_24 << END
325.59 1.857099656 302.223 385.119 1.8571 1.8571
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 358.0; font = 9  # in points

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
  set bmargin at screen 0.2335; set tmargin at screen 0.8436
  set title "rank" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [18.01567:5364.613]
  set logscale x
  set xtics ("20" 20, "50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.01074899:367.3068]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label "t=4" at 782.2,0.6973157 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=14" at 1751.46,0.02525166 left offset 0.7,0.4 font ",7" tc rgb "#d55e00" front
  set label "t=7" at 171.3,1.626916 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=12" at 298.46,0.5651397 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=10" at 385.46,0.1840517 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=12" at 620.95,0.1616357 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=9" at 210.99,0.02064366 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "t=11" at 319.77,0.01880366 left offset 0.7,0.4 font ",7" tc rgb "#cc79a7" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel1_3 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel1_4 using 1:2 with lines lw 0.7 dt solid lc rgb "#009e73", \
       $panel1_5 using 1:2 with lines lw 0.7 dt solid lc rgb "#cc79a7", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_6 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_7 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_8 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_9 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_10 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_10 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_11 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_11 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_12 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel1_12 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_13 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_13 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_14 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_14 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_15 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel1_15 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_16 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_16 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_17 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel1_17 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_18 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_18 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_19 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel1_19 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_20 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel1_20 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_21 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel1_21 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_22 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel1_22 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_23 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel1_23 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_24 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_24 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.2335; set tmargin at screen 0.8436
  set title "select" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [18.01567:5364.613]
  set logscale x
  set xtics ("20" 20, "50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.01074899:367.3068]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label "t=4" at 528.86,0.6973157 left offset 0.7,0.4 font ",7" tc rgb "#d55e00" front
  set label "t=14" at 1638.34,0.02525166 left offset 0.7,0.4 font ",7" tc rgb "#d55e00" front
  set label "t=7" at 117.64,1.626916 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=12" at 360.68,0.5651397 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=10" at 502,0.1840517 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=12" at 717.12,0.1616357 center offset 0,0.9 font ",7" tc rgb "#009e73" front
  set label "t=9" at 548.01,0.02064366 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "t=11" at 758.29,0.01880366 center offset 0,0.9 font ",7" tc rgb "#cc79a7" front
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel2_3 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel2_4 using 1:2 with lines lw 0.7 dt solid lc rgb "#009e73", \
       $panel2_5 using 1:2 with lines lw 0.7 dt solid lc rgb "#cc79a7", \
       $panel2_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_6 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_7 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel2_8 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel2_9 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel2_10 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel2_10 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_11 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel2_11 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel2_12 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel2_12 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_13 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_13 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_14 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel2_14 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_15 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel2_15 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_16 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel2_16 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel2_17 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel2_17 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_18 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel2_18 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_19 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel2_19 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_20 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel2_20 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel2_21 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel2_21 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_22 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel2_22 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel2_23 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel2_23 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel2_24 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_24 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,345.0 center font ",11"
  set label "uniform, n = 4·10⁶, U = 10¹³\0073 throughput mode" at 347.8,330.0 center tc rgb "#555555"
  set label "Pareto front" at 54.6,35.5 left
  set arrow from 28.6,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 28.6,35.5 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "liang-zhou" at 54.6,22.9 left
  set label "" at 39.6,22.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "elias-fano" at 54.6,10.3 left
  set label "" at 39.6,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "gap-planes" at 145.2,35.5 left
  set label "" at 130.2,35.5 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "gors" at 145.2,22.9 left
  set label "" at 130.2,22.9 point pt 15 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "gors-veb" at 145.2,10.3 left
  set label "" at 130.2,10.3 point pt 11 ps marker lw 1.2 lc rgb "#332288" front
  set label "shuffled-buckets" at 233.9,35.5 left
  set label "" at 218.9,35.5 point pt 11 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "partitioned" at 233.9,22.9 left
  set label "" at 218.9,22.9 point pt 7 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "sorted-array" at 233.9,10.3 left
  set label "" at 218.9,10.3 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  set label "static-btree" at 349.9,35.5 left
  set label "" at 334.9,35.5 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "string-btree" at 349.9,22.9 left
  set label "" at 334.9,22.9 point pt 13 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "pred-fid" at 349.9,10.3 left
  set label "" at 334.9,10.3 point pt 9 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "bitmap-trie" at 440.5,35.5 left
  set label "" at 425.5,35.5 point pt 15 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "gamma-node" at 440.5,22.9 left
  set label "" at 425.5,22.9 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "beta-node" at 440.5,10.3 left
  set label "" at 425.5,10.3 point pt 11 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "alpha-node" at 536.3,35.5 left
  set label "" at 521.3,35.5 point pt 13 ps marker lw 1.2 lc rgb "#999933" front
  set label "fusion-tree" at 536.3,22.9 left
  set label "" at 521.3,22.9 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "y-fast" at 536.3,10.3 left
  set label "" at 521.3,10.3 point pt 7 ps marker lw 1.2 lc rgb "#882255" front
  set label "veb-tree" at 625.1,35.5 left
  set label "" at 610.1,35.5 point pt 7 ps marker lw 1.2 lc rgb "#999933" front
  set label "sdsl-sd" at 625.1,22.9 left
  set label "" at 610.1,22.9 point pt 6 ps marker lw 1.2 lc rgb "#222222" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
