# A figure from fidbench (checksum bf5f46e6).
# To draw it again: gnuplot claim_bitprobe-empty.gp

name = "claim_bitprobe-empty"

# "bitprobe-empty:t=4"
$panel1_1 << END
16384 106944
100000 659328
524288 3455104
3000000 19803136
16777216 110757248
END
# "control: bitprobe-empty:t=2"
$panel1_2 << END
16384 229376
100000 1787008
524288 9961472
3000000 67700032
16777216 402653184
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
  set xlabel "U" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [10809.41:2.54295e+07]
  set logscale x
  set xtics ("2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [65254.42:6.598992e+08]
  set logscale y
  set ytics ("10⁵" 100000, "10⁶" 1000000, "10⁷" 10000000, "10⁸" 100000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Bit-probe schemes, Theorem 4.6.3, beside its control" at 256.7,355.4 center font ",11"
  set label "uniform, n = 16\0073 U from 2¹⁴ to 2²⁴" at 256.7,340.4 center tc rgb "#555555"
  set label "bitprobe-empty:t=4" at 139.0,10.3 left
  set arrow from 113.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.0,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 124.0,10.3 point pt 5 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "control: bitprobe-empty:t=2" at 266.4,10.3 left
  set arrow from 240.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 240.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 251.4,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
