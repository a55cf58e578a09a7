# A figure from fidbench (checksum 73bba5c9).
# To draw it again: gnuplot figure_gors-corollary.gp

name = "figure_gors-corollary"

# ""
$panel1_1 << END
8 508.253137
14 84.8546991
20 115.604699
20 115.604699
20 115.604699
END
# "stride = 1, U = 2³⁰"
$panel1_2 << END
8 508.253137
14 84.8546991
20 115.604699
20 115.604699
20 115.604699
END
# ""
$panel1_3 << END
13 609.428907
19 130.339063
24 158.163282
24 158.163282
END
# "stride = 1, U = 2⁴⁶"
$panel1_4 << END
13 609.428907
19 130.339063
24 158.163282
24 158.163282
END
# ""
$panel1_5 << END
20 3101.78828
26 471.741407
32 434.007032
END
# "stride = 1, U = 2⁶⁴"
$panel1_6 << END
20 3101.78828
26 471.741407
32 434.007032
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
  set xlabel "Words read, at most" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [6.56:33.44]
  set xtics ("10" 10, "15" 15, "20" 20, "25" 25, "30" 30)
  unset nonlinear y; unset logscale y
  set yrange [68.37538:3849.358]
  set logscale y
  set ytics ("100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  set xtics norotate center
  set label "t=0" at 8,508.2531 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=1" at 14,84.8547 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=2" at 20,115.6047 right offset -0.7,-0.4 font ",7" tc rgb "#0072b2" front
  set label "t=3" at 20,115.6047 left offset 0.7,0.4 font ",7" tc rgb "#0072b2" front
  set label "t=4" at 20,115.6047 left offset 0.9,-0.25 font ",7" tc rgb "#0072b2" front
  set label "t=1" at 13,609.4289 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=2" at 19,130.3391 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=3" at 24,158.1633 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=4" at 24,158.1633 left offset 0.7,0.4 font ",7" tc rgb "#d55e00" front
  set label "t=2" at 20,3101.788 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=3" at 26,471.7414 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=4" at 32,434.007 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  plot $panel1_1 using 1:2 with lines lw 0.7 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_3 using 1:2 with lines lw 0.7 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_5 using 1:2 with lines lw 0.7 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Corollary 3.2: gors-veb\0047s space against probes, as ε = 2^−t falls" at 260.3,355.4 center font ",11"
  set label "cascade, n = 2¹⁴, rank, throughput, avx512" at 260.3,340.4 center tc rgb "#555555"
  set label "stride = 1, U = 2³⁰" at 97.4,10.3 left
  set label "" at 82.4,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "stride = 1, U = 2⁴⁶" at 225.7,10.3 left
  set label "" at 210.7,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "stride = 1, U = 2⁶⁴" at 353.9,10.3 left
  set label "" at 338.9,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
