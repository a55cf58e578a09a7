# A figure from fidbench (checksum 41a457fa).
# To draw it again: gnuplot figure_liang-zhou-cells.gp

name = "figure_liang-zhou-cells"

# ""
$panel1_1 << END
18.633 2.42377841
18.156 1.29137789
18.453 0.667644373
25.82 0.0130728403
END
# "w = 64"
$panel1_2 << END
18.633 2.42377841
18.156 1.29137789
18.453 0.667644373
25.82 0.0130728403
END
# ""
$panel1_3 << END
14.047 1.51949679
14.586 0.423122279
15.938 0.11237704
22.008 0.00310885103
END
# "w = 128"
$panel1_4 << END
14.047 1.51949679
14.586 0.423122279
15.938 0.11237704
22.008 0.00310885103
END
# ""
$panel1_5 << END
11.93 1.03864657
13.047 0.154826991
15.062 0.0214651743
17.609 0.00382601412
END
# "w = 256"
$panel1_6 << END
11.93 1.03864657
13.047 0.154826991
15.062 0.0214651743
17.609 0.00382601412
END
# ""
$panel1_7 << END
11.133 0.806941859
12.297 0.0630606333
14.836 0.00522982271
END
# "w = 512"
$panel1_8 << END
11.133 0.806941859
12.297 0.0630606333
14.836 0.00522982271
END
# ""
$panel1_9 << END
10.508 0.683727137
11.945 0.028209559
14.891 0.00197970064
END
# "w = 1024"
$panel1_10 << END
10.508 0.683727137
11.945 0.028209559
14.891 0.00197970064
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 520.6; height = 368.4; font = 9  # in points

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
  set lmargin at screen 0.1279; set rmargin at screen 0.9731
  set bmargin at screen 0.1585; set tmargin at screen 0.8914
  set title "" offset 0,-0.7
  set xlabel "Cells read, on average" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [9.58928:26.73872]
  set xtics ("10" 10, "15" 15, "20" 20, "25" 25)
  unset nonlinear y; unset logscale y
  set yrange [0.001292189:3.713355]
  set logscale y
  set ytics ("0.01" 0.01, "0.1" 0.1, "1" 1)
  set xtics norotate center
  set label "t=0" at 18.633,2.423778 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=1" at 18.156,1.291378 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=2" at 18.453,0.6676444 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=8" at 25.82,0.01307284 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=0" at 14.047,1.519497 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=1" at 14.586,0.4231223 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=2" at 15.938,0.112377 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=5" at 22.008,0.003108851 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=0" at 11.93,1.038647 left offset 0.7,0.4 font ",7" tc rgb "#009e73" front
  set label "t=1" at 13.047,0.154827 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=2" at 15.062,0.02146517 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=3" at 17.609,0.003826014 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=0" at 11.133,0.8069419 center offset 0,0.9 font ",7" tc rgb "#e69f00" front
  set label "t=1" at 12.297,0.06306063 right offset -0.7,-0.4 font ",7" tc rgb "#e69f00" front
  set label "t=2" at 14.836,0.005229823 right offset -0.7,-0.4 font ",7" tc rgb "#e69f00" front
  set label "t=0" at 10.508,0.6837271 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "t=1" at 11.945,0.02820956 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "t=2" at 14.891,0.001979701 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  plot $panel1_1 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_3 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_5 using 1:2 with lines lw 0.7 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_7 using 1:2 with lines lw 0.7 dt solid lc rgb "#e69f00", \
       $panel1_8 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_9 using 1:2 with lines lw 0.7 dt solid lc rgb "#cc79a7", \
       $panel1_10 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The paper\0047s curve: redundancy against cells read" at 260.3,355.4 center font ",11"
  set label "uniform, n = 2²², U = 2⁴⁴, rank, throughput, avx512" at 260.3,340.4 center tc rgb "#555555"
  set label "w = 64" at 99.5,10.3 left
  set label "" at 84.5,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "w = 128" at 169.8,10.3 left
  set label "" at 154.8,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "w = 256" at 246.0,10.3 left
  set label "" at 231.0,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "w = 512" at 322.1,10.3 left
  set label "" at 307.1,10.3 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "w = 1024" at 398.2,10.3 left
  set label "" at 383.2,10.3 point pt 11 ps marker lw 1.2 lc rgb "#cc79a7" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
