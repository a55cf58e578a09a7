# A figure from fidbench (checksum 5e75cb53).
# To draw it again: gnuplot overview.gp

name = "overview"

# ""
$panel1_1 << END
120.06 1.626915656 112.477 128.596 1.62692 1.62692
113.97 0.8048996563 103.784 122.393 0.8049 0.8049
261.94 0.5651396563 244.306 282.04 0.56514 0.56514
END
# ""
$panel1_2 << END
741.55 66.30467566 692.425 789.68 66.3047 66.3047
END
# ""
$panel1_3 << END
471.02 1.857099656 438.758 504.9 1.8571 1.8571
END
# ""
$panel1_4 << END
149.78 0.02904365633 135.771 178.427 0.0290437 0.0290437
218.85 0.02064365632 202.932 236.769 0.0206437 0.0206437
292.28 0.01880365633 272.843 311.77 0.0188037 0.0188037
END
# ""
$panel1_5 << END
945.22 0.6973156563 868.911 1047.47 0.697316 0.697316
900.13 0.1759076563 838.201 966.572 0.175908 0.175908
1070.89 0.04165165633 1007.29 1156.41 0.0416517 0.0416517
1265.15 0.02646765632 1186.57 1344.66 0.0264677 0.0264677
1466.71 0.02525165632 1379.66 1572.66 0.0252517 0.0252517
END
# ""
$panel1_6 << END
233.63 3.370163656 219.725 251.829 3.37016 3.37016
END
# ""
$panel2_1 << END
125.19 0.1914022538 110.935 241.103 0.191402 0.191402
END
# ""
$panel2_2 << END
41.91 0.3119867872 35.7459 66.0049 0.311987 0.311987
END
# ""
$panel2_3 << END
620.28 0.2718818538 447.182 743.681 0.271882 0.271882
END
# ""
$panel2_4 << END
703.83 0.1291451872 652.273 842.777 0.129145 0.129145
891.51 0.03872278716 769.622 978.348 0.0387228 0.0387228
986.64 0.01139478716 890.994 1112.12 0.0113948 0.0113948
1284.57 0.004434787163 1179.95 1395.71 0.00443479 0.00443479
1491.45 0.00365505383 1340.69 1634.57 0.00365505 0.00365505
END
# ""
$panel2_5 << END
969.44 0.03254358716 881.139 1119.1 0.0325436 0.0325436
1212.46 0.006680120497 1075.85 1368.41 0.00668012 0.00668012
1326.93 0.003746787163 1203.42 1510.31 0.00374679 0.00374679
END
# ""
$panel2_6 << END
548.23 0.2242517205 464.682 642.55 0.224252 0.224252
1169.75 0.0760725205 1049 1350.55 0.0760725 0.0760725
1734.66 0.07569918716 1478.15 1894.24 0.0756992 0.0756992
3119.36 0.3056479872 2833.37 3605.38 0.305648 0.305648
END
# ""
$panel2_7 << END
184.61 0.3518843872 125.877 220.156 0.351884 0.351884
END
# ""
$panel3_1 << END
100.05 1.626915656 92.208 120.898 1.62692 1.62692
95.06 0.8048996563 87.5758 101.719 0.8049 0.8049
302.82 0.5651396563 283.314 323.133 0.56514 0.56514
END
# ""
$panel3_2 << END
36.32 66.30467566 34.172 38.6044 66.3047 66.3047
END
# ""
$panel3_3 << END
297.86 1.857099656 278.296 328.255 1.8571 1.8571
END
# ""
$panel3_4 << END
372.48 0.02904365633 349.96 397.489 0.0290437 0.0290437
435.72 0.02064365632 408.718 481.436 0.0206437 0.0206437
516.24 0.01880365633 485.118 549.539 0.0188037 0.0188037
END
# ""
$panel3_5 << END
578.09 0.6973156563 539.646 619.016 0.697316 0.697316
754.78 0.1759076563 708.226 817.351 0.175908 0.175908
1012.8 0.04165165633 941.507 1124.16 0.0416517 0.0416517
1115.14 0.02646765632 1048.52 1201.91 0.0264677 0.0264677
1233.95 0.02525165632 1161.66 1314.31 0.0252517 0.0252517
END
# ""
$panel3_6 << END
99.6 3.370163656 92.483 107.4 3.37016 3.37016
END
# ""
$panel4_1 << END
77.24 0.1914022538 52.9829 123.458 0.191402 0.191402
END
# ""
$panel4_2 << END
127.12 0.3119867872 113.235 171.874 0.311987 0.311987
END
# ""
$panel4_3 << END
316.19 0.2718818538 266.104 487.232 0.271882 0.271882
END
# ""
$panel4_4 << END
824.86 0.1291451872 759.731 957.141 0.129145 0.129145
945.45 0.03872278716 864.422 1041.61 0.0387228 0.0387228
1171.25 0.01139478716 1037.42 1253.19 0.0113948 0.0113948
1423.93 0.004434787163 1299.75 1640.25 0.00443479 0.00443479
1597.86 0.00365505383 1497.57 1876.41 0.00365505 0.00365505
END
# ""
$panel4_5 << END
808.32 0.03254358716 735.609 955.247 0.0325436 0.0325436
1146.72 0.006680120497 962.313 1261.16 0.00668012 0.00668012
1177.55 0.003746787163 1089.08 1347.71 0.00374679 0.00374679
END
# ""
$panel4_6 << END
1338.82 0.2242517205 1214.83 1759.03 0.224252 0.224252
1879.53 0.0760725205 1597.19 2132.68 0.0760725 0.0760725
2261.14 0.07569918716 2118.8 2743.2 0.0756992 0.0756992
4647.26 0.3056479872 4225.46 5068.36 0.305648 0.305648
END
# ""
$panel4_7 << END
451.93 0.3518843872 361.238 611.464 0.351884 0.351884
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 702.7; height = 592.4; font = 9  # in points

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
  set lmargin at screen 0.0948; set rmargin at screen 0.4932
  set bmargin at screen 0.5368; set tmargin at screen 0.9055
  set title "rank, sparse keys: n = 4·10⁶, U = 10¹³" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [25.31621:6841.315]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.01151872:108.2386]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label "elias-fano" at graph 0.3865,0.5411 center font ",9" tc rgb "#0072b2" front
  set label "gamma-node" at graph 0.7320,0.9464 center font ",9" tc rgb "#009e73" front
  set label "sdsl-sd" at graph 0.6086,0.5556 center font ",9" tc rgb "#e69f00" front
  set label "shuffled-buckets" at graph 0.5023,0.1011 center font ",9" tc rgb "#cc79a7" front
  set label "liang-zhou" at graph 0.7654,0.4485 center font ",9" tc rgb "#332288" front
  set label "gors" at graph 0.4578,0.6208 center font ",9" tc rgb "#999933" front
  set label "t=7" at 120.06,1.626916 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=12" at 261.94,0.5651397 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=11" at 292.28,0.01880366 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "t=4" at 945.22,0.6973157 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "t=14" at 1466.71,0.02525166 left offset 0.7,0.4 font ",7" tc rgb "#332288" front
  plot $panel1_1 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 3 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel1_3 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel1_4 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_5 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel1_6 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#999933"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5816; set rmargin at screen 0.9801
  set bmargin at screen 0.5368; set tmargin at screen 0.9055
  set title "rank, dense keys: n = 1.2·10⁷, U = 6·10⁷" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [25.31621:6841.315]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.002778967:0.4628181]
  set logscale y
  set ytics ("0.005" 0.005, "0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  set xtics norotate center
  set label "elias-fano" at graph 0.1677,0.8274 center font ",9" tc rgb "#0072b2" front
  set label "bitvector" at graph 0.2571,0.9229 center font ",9" tc rgb "#d55e00" front
  set label "sdsl-sd" at graph 0.6777,0.8960 center font ",9" tc rgb "#e69f00" front
  set label "succincter" at graph 0.4797,0.7505 center font ",9" tc rgb "#56b4e9" front
  set label "liang-zhou" at graph 0.7772,0.4810 center font ",9" tc rgb "#332288" front
  set label "sdsl-rrr" at graph 0.4484,0.8584 center font ",9" tc rgb "#882255" front
  set label "hybrid" at graph 0.4500,0.9464 center font ",9" tc rgb "#663300" front
  set label "t=3" at 703.83,0.1291452 left offset 0.7,0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=11" at 1491.45,0.003655054 left offset 0.7,0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=6" at 969.44,0.03254359 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "t=12" at 1326.93,0.003746787 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "block=255" at 3119.36,0.305648 center offset 0,0.9 font ",7" tc rgb "#882255" front
  plot $panel2_1 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel2_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel2_3 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel2_4 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel2_5 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel2_6 using 1:2 with linespoints pt 8 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel2_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#663300", \
       $panel2_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#663300"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0948; set rmargin at screen 0.4932
  set bmargin at screen 0.0638; set tmargin at screen 0.4325
  set title "select, sparse keys: n = 4·10⁶, U = 10¹³" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [25.31621:6841.315]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.01151872:108.2386]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set xtics norotate center
  set label "elias-fano" at graph 0.1346,0.5411 center font ",9" tc rgb "#0072b2" front
  set label "gamma-node" at graph 0.1929,0.9464 center font ",9" tc rgb "#009e73" front
  set label "sdsl-sd" at graph 0.5317,0.5556 center font ",9" tc rgb "#e69f00" front
  set label "shuffled-buckets" at graph 0.3155,0.1011 center font ",9" tc rgb "#cc79a7" front
  set label "liang-zhou" at graph 0.6715,0.4485 center font ",9" tc rgb "#332288" front
  set label "gors" at graph 0.3056,0.6208 center font ",9" tc rgb "#999933" front
  set label "t=7" at 100.05,1.626916 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label "t=12" at 302.82,0.5651397 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=11" at 516.24,0.01880366 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "t=4" at 578.09,0.6973157 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "t=14" at 1233.95,0.02525166 left offset 0.7,0.4 font ",7" tc rgb "#332288" front
  plot $panel3_1 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel3_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel3_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel3_2 using 1:2 with linespoints pt 3 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel3_3 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel3_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#cc79a7", \
       $panel3_4 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel3_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel3_5 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel3_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel3_6 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#999933"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5816; set rmargin at screen 0.9801
  set bmargin at screen 0.0638; set tmargin at screen 0.4325
  set title "select, dense keys: n = 1.2·10⁷, U = 6·10⁷" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [25.31621:6841.315]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.002778967:0.4628181]
  set logscale y
  set ytics ("0.005" 0.005, "0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  set xtics norotate center
  set label "elias-fano" at graph 0.3792,0.8274 center font ",9" tc rgb "#0072b2" front
  set label "bitvector" at graph 0.1816,0.9229 center font ",9" tc rgb "#d55e00" front
  set label "sdsl-sd" at graph 0.6022,0.8960 center font ",9" tc rgb "#e69f00" front
  set label "succincter" at graph 0.5069,0.7505 center font ",9" tc rgb "#56b4e9" front
  set label "liang-zhou" at graph 0.7489,0.4810 center font ",9" tc rgb "#332288" front
  set label "sdsl-rrr" at graph 0.8287,0.8584 center font ",9" tc rgb "#882255" front
  set label "hybrid" at graph 0.6325,0.9464 center font ",9" tc rgb "#663300" front
  set label "t=3" at 824.86,0.1291452 left offset 0.7,0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=11" at 1597.86,0.003655054 left offset 0.7,0.4 font ",7" tc rgb "#56b4e9" front
  set label "t=6" at 808.32,0.03254359 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "t=12" at 1177.55,0.003746787 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "block=15" at 1338.82,0.2242517 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=255" at 4647.26,0.305648 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  plot $panel4_1 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#0072b2", \
       $panel4_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel4_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel4_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel4_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel4_3 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel4_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel4_4 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel4_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel4_5 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel4_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel4_6 using 1:2 with linespoints pt 8 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel4_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#663300", \
       $panel4_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#663300"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 351.4,579.4 center font ",11"
  set label "uniform keys, throughput mode\0073 a line joins a structure\0047s settings" at 351.4,564.4 center tc rgb "#555555"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
