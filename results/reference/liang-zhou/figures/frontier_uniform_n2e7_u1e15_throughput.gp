# A figure from fidbench (checksum fbc92bd1).
# To draw it again: gnuplot frontier_uniform_n2e7_u1e15_throughput.gp

name = "frontier_uniform_n2e7_u1e15_throughput"

# "Pareto front"
$panel1_1 << END
922.68 1.290353687
1520.27 0.02920568706
END
# "liang-zhou"
$panel1_2 << END
1520.27 0.02920568706 1403.75 1629.1 0.0292057 0.0292057
END
# "liang-zhou-basic"
$panel1_3 << END
1525.52 0.02920568706 1413.66 1738.47 0.0292057 0.0292057
END
# "sdsl-sd"
$panel1_4 << END
922.68 1.290353687 849.025 1033.7 1.29035 1.29035
END
# "Pareto front"
$panel2_1 << END
868.24 1.290353687
1438.34 0.02920568706
1468.59 0.02326648707
END
# "liang-zhou"
$panel2_2 << END
1438.34 0.02920568706 1293.56 1608.38 0.0292057 0.0292057
END
# "liang-zhou-basic"
$panel2_3 << END
1496.61 0.02920568706 1309.25 1687.32 0.0292057 0.0292057
END
# "liang-zhou-select"
$panel2_4 << END
1468.59 0.02326648707 1373.03 1622.85 0.0232665 0.0232665
END
# "sdsl-sd"
$panel2_5 << END
868.24 1.290353687 687.517 959.638 1.29035 1.29035
END
# "Pareto front"
$panel3_1 << END
1605.86 0.02920568706
END
# "liang-zhou"
$panel3_2 << END
1605.86 0.02920568706 1403.45 1749.67 0.0292057 0.0292057
END
# "Pareto front"
$panel4_1 << END
1547.04 0.02920568706
END
# "liang-zhou"
$panel4_2 << END
1547.04 0.02920568706 1345.06 1669.33 0.0292057 0.0292057
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 613.0; font = 9  # in points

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
  set bmargin at screen 0.5524; set tmargin at screen 0.9086
  set title "rank" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [623.7881:1813.394]
  set xtics ("800" 800, "1000" 1000, "1200" 1200, "1400" 1400, "1600" 1600, "1800" 1800)
  unset nonlinear y; unset logscale y
  set yrange [0.01828488:1.641903]
  set logscale y
  set ytics ("0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel1_2 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel1_3 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_4 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.5524; set tmargin at screen 0.9086
  set title "select" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [623.7881:1813.394]
  set xtics ("800" 800, "1000" 1000, "1200" 1200, "1400" 1400, "1600" 1600, "1800" 1800)
  unset nonlinear y; unset logscale y
  set yrange [0.01828488:1.641903]
  set logscale y
  set ytics ("0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  set xtics norotate center
  plot $panel2_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel2_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel2_2 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel2_3 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel2_4 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel2_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel2_5 using 1:2 with points pt 6 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.0953; set tmargin at screen 0.4515
  set title "pred" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [623.7881:1813.394]
  set xtics ("800" 800, "1000" 1000, "1200" 1200, "1400" 1400, "1600" 1600, "1800" 1800)
  unset nonlinear y; unset logscale y
  set yrange [0.01828488:1.641903]
  set logscale y
  set ytics ("0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  set xtics norotate center
  plot $panel3_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel3_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel3_2 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.0953; set tmargin at screen 0.4515
  set title "succ" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [623.7881:1813.394]
  set xtics ("800" 800, "1000" 1000, "1200" 1200, "1400" 1400, "1600" 1600, "1800" 1800)
  unset nonlinear y; unset logscale y
  set yrange [0.01828488:1.641903]
  set logscale y
  set ytics ("0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1)
  set xtics norotate center
  plot $panel4_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel4_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel4_2 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 347.8,600.0 center font ",11"
  set label "uniform, n = 2·10⁷, U = 10¹⁵\0073 throughput mode" at 347.8,585.0 center tc rgb "#555555"
  set label "Pareto front" at 135.4,10.3 left
  set arrow from 109.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 109.4,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "liang-zhou" at 226.0,10.3 left
  set label "" at 211.0,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "liang-zhou-basic" at 312.3,10.3 left
  set label "" at 297.3,10.3 point pt 9 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "sdsl-sd" at 428.3,10.3 left
  set label "" at 413.3,10.3 point pt 6 ps marker lw 1.2 lc rgb "#222222" front
  set label "liang-zhou-select" at 499.7,10.3 left
  set label "" at 484.7,10.3 point pt 11 ps marker lw 1.2 lc rgb "#882255" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
