# A figure from fidbench (checksum d19dc710).
# To draw it again: gnuplot theorem_gors_front.gp

name = "theorem_gors_front"

# "gors\0047s front"
$panel1_1 << END
39 19512.38722
44 111.9028435
49 68.74659348
54 59.26221848
74 56.76221848
END
# "gors"
$panel1_2 << END
39 19512.38722
44 111.9028435
44 19502.90284
49 68.74659348
49 102.4184685
54 59.26221848
60 224.0278435
65 214.5434685
66 68.80909348
69 66.24659348
71 59.32471848
74 56.76221848
80 74.48096848
84 71.38721848
84 77.66846848
85 64.99659348
89 61.90284348
89 68.18409348
END
# "elias-fano"
$panel1_3 << END
22 1.527843481
END
# "sorted-array"
$panel1_4 << END
13 14.60596848
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 368.4; font = 9  # in points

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
  set lmargin at screen 0.1157; set rmargin at screen 0.9727
  set bmargin at screen 0.1585; set tmargin at screen 0.8914
  set title "" offset 0,-0.7
  set xlabel "Words read, at most" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [0:94.34]
  set xtics ("0" 0, "20" 20, "40" 40, "60" 60, "80" 80)
  unset nonlinear y; unset logscale y
  set yrange [0.8663731:34409.97]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set xtics norotate center
  set label "s=1 δ=1 ε=0.5" at 39,19512.39 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "s=1 δ=1 ε=0.25" at 44,111.9028 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  set label "s=1 δ=1 ε=0.125" at 49,68.74659 right offset -0.7,-0.4 font ",7" tc rgb "#cc79a7" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#dddddd", \
       $panel1_2 using 1:2 with points pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_3 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_4 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "GORS: redundancy against words read" at 256.7,355.4 center font ",11"
  set label "rank\0073 cascade:block=8, n = 2¹², U = 2⁶⁰\0073 36 settings of gors give 18 different points" at 256.7,340.4 center tc rgb "#555555"
  set label "gors\0047s front" at 124.2,10.3 left
  set arrow from 98.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 98.2,10.3 rto 22,0 nohead lw 4 dt solid lc rgb "#dddddd"
  set label "gors" at 214.7,10.3 left
  set label "" at 199.7,10.3 point pt 15 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "elias-fano" at 271.3,10.3 left
  set label "" at 256.3,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "sorted-array" at 355.2,10.3 left
  set label "" at 340.2,10.3 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
