# A figure from fidbench (checksum 8fe99265).
# To draw it again: gnuplot frontier_uniform_n2p27_u2p28_throughput.gp

name = "frontier_uniform_n2p27_u2p28_throughput"

# "Pareto front"
$panel1_1 << END
636.23 0.1437967357
919.84 0.1030660209
1000.47 0.05413656803
1030.3 0.02731972309
1107.28 0.0153482494
1174.2 0.009066635093
1321.22 0.004678541145
1448.93 0.002821021995
1527.67 0.001674943886
1638.85 0.001327091179
END
# ""
$panel1_2 << END
919.84 0.1030660209
1000.47 0.05413656803
1030.3 0.02731972309
1107.28 0.0153482494
1174.2 0.009066635093
1321.22 0.004678541145
1448.93 0.002821021995
1527.67 0.001674943886
1638.85 0.001327091179
END
# "succincter"
$panel1_3 << END
919.84 0.1030660209 865.506 993.108 0.103066 0.103066
1000.47 0.05413656803 913.088 1066.17 0.0541366 0.0541366
1030.3 0.02731972309 953.804 1102.1 0.0273197 0.0273197
1107.28 0.0153482494 1026.86 1190.37 0.0153482 0.0153482
1174.2 0.009066635093 1097.61 1251.11 0.00906664 0.00906664
1321.22 0.004678541145 1232.73 1411.5 0.00467854 0.00467854
1448.93 0.002821021995 1355.77 1540.44 0.00282102 0.00282102
1527.67 0.001674943886 1435.41 1661.8 0.00167494 0.00167494
1638.85 0.001327091179 1535.22 1750.28 0.00132709 0.00132709
END
# "rrr"
$panel1_4 << END
636.23 0.1437967357 596.114 677.689 0.143797 0.143797
1108.52 0.05318050953 1041.83 1189.57 0.0531805 0.0531805
END
# "sdsl-rrr"
$panel1_5 << END
801.99 0.2181765077 754.765 852.118 0.218177 0.218177
2008.43 0.06864681216 1890.22 2138 0.0686468 0.0686468
2561.4 0.04626741382 2406.4 2742.93 0.0462674 0.0462674
5532.78 0.08409728976 5199.16 5897.46 0.0840973 0.0840973
END
# "Pareto front"
$panel2_1 << END
816.19 0.1437967357
1188.55 0.05413656803
1201.48 0.02731972309
1255.49 0.0153482494
1345.49 0.009066635093
1489.23 0.004678541145
1659.28 0.002821021995
1759.76 0.001674943886
1911.26 0.001327091179
END
# ""
$panel2_2 << END
1203.14 0.1030660209
1188.55 0.05413656803
1201.48 0.02731972309
1255.49 0.0153482494
1345.49 0.009066635093
1489.23 0.004678541145
1659.28 0.002821021995
1759.76 0.001674943886
1911.26 0.001327091179
END
# "succincter"
$panel2_3 << END
1203.14 0.1030660209 1111.08 1284.47 0.103066 0.103066
1188.55 0.05413656803 1099.46 1269.12 0.0541366 0.0541366
1201.48 0.02731972309 1108.9 1294.21 0.0273197 0.0273197
1255.49 0.0153482494 1175.84 1359.38 0.0153482 0.0153482
1345.49 0.009066635093 1247.6 1440.03 0.00906664 0.00906664
1489.23 0.004678541145 1375.24 1590.38 0.00467854 0.00467854
1659.28 0.002821021995 1550.45 1774.02 0.00282102 0.00282102
1759.76 0.001674943886 1652.4 1879.72 0.00167494 0.00167494
1911.26 0.001327091179 1792.01 2042.09 0.00132709 0.00132709
END
# "rrr"
$panel2_4 << END
816.19 0.1437967357 765.123 868.764 0.143797 0.143797
1523.28 0.05318050953 1434.46 1639.01 0.0531805 0.0531805
END
# "sdsl-rrr"
$panel2_5 << END
2384.72 0.2181765077 2242.56 2557.85 0.218177 0.218177
2825.64 0.06864681216 2659.41 3001.3 0.0686468 0.0686468
3365.36 0.04626741382 3163.37 3592.19 0.0462674 0.0462674
6731.88 0.08409728976 6309.64 7187.51 0.0840973 0.0840973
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
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [513.3981:8345.518]
  set logscale x
  set xtics ("1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.0009771165:0.296321]
  set logscale y
  set ytics ("0.001" 0.001, "0.002" 0.002, "0.005" 0.005, "0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  set xtics norotate center
  set label "t=3" at 919.84,0.103066 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=4" at 1000.47,0.05413657 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=5" at 1030.3,0.02731972 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=6" at 1107.28,0.01534825 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=8" at 1321.22,0.004678541 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=9" at 1448.93,0.002821022 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=10" at 1527.67,0.001674944 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=11" at 1638.85,0.001327091 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "block=63" at 1108.52,0.05318051 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  set label "block=15" at 801.99,0.2181765 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=127" at 2561.4,0.04626741 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=255" at 5532.78,0.08409729 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_4 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel1_5 using 1:2 with points pt 4 ps marker lw 1.2 dt solid lc rgb "#882255"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.1755; set tmargin at screen 0.8317
  set title "select" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [513.3981:8345.518]
  set logscale x
  set xtics ("1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0.0009771165:0.296321]
  set logscale y
  set ytics ("0.001" 0.001, "0.002" 0.002, "0.005" 0.005, "0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2)
  set xtics norotate center
  set label "t=3" at 1203.14,0.103066 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=4" at 1188.55,0.05413657 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=5" at 1201.48,0.02731972 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=6" at 1255.49,0.01534825 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=8" at 1489.23,0.004678541 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=9" at 1659.28,0.002821022 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=10" at 1759.76,0.001674944 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=11" at 1911.26,0.001327091 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "block=63" at 1523.28,0.05318051 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  set label "block=15" at 2384.72,0.2181765 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=127" at 3365.36,0.04626741 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "block=255" at 6731.88,0.08409729 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel2_4 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel2_5 using 1:2 with points pt 4 ps marker lw 1.2 dt solid lc rgb "#882255"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,319.8 center font ",11"
  set label "uniform, n = 2²⁷, U = 2²⁸\0073 throughput mode" at 347.8,304.8 center tc rgb "#555555"
  set label "Pareto front" at 230.9,10.3 left
  set arrow from 204.9,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 204.9,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "succincter" at 321.4,10.3 left
  set label "" at 306.4,10.3 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "rrr" at 407.7,10.3 left
  set label "" at 392.7,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "sdsl-rrr" at 453.7,10.3 left
  set label "" at 438.7,10.3 point pt 4 ps marker lw 1.2 lc rgb "#882255" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
