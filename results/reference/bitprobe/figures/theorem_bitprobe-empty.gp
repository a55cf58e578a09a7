# A figure from fidbench (checksum 3c6489a5).
# To draw it again: gnuplot theorem_bitprobe-empty.gp

name = "theorem_bitprobe-empty"

# "n = 16, t = 4: fitted U^1.001, theorem U^1.000"
$panel1_1 << END
16384 106944
100000 659328
524288 3455104
3000000 19803136
16777216 110757248
END
# ""
$panel1_2 << END
16384 11.3137085
100000 17.7827941
524288 26.90868529
3000000 41.6179145
16777216 64
END
# "n = 16, t = 6: fitted U^1.000, theorem U^1.000"
$panel1_3 << END
16384 100480
100000 615232
524288 3223936
3000000 18453312
16777216 103196800
END
# ""
$panel1_4 << END
16384 5.0396842
100000 6.812920691
524288 8.979696386
3000000 12.00936955
16777216 16
END
# "n = 16, t = 1: fitted U^1.999, theorem U^2.000"
$panel1_5 << END
256 32896
1000 500544
4096 8390656
10000 50005056
END
# ""
$panel1_6 << END
256 256
1000 1000
4096 4096
10000 10000
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 393.6; font = 9  # in points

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
  set bmargin at screen 0.2124; set tmargin at screen 0.8984
  set title "" offset 0,-0.7
  set xlabel "U" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [131.5986:3.263688e+07]
  set logscale x
  set xtics ("2⁸" 256, "2¹²" 4096, "2¹⁶" 65536, "2²⁰" 1048576, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [1.827617:3.054149e+08]
  set logscale y
  set ytics ("10²" 100, "10⁴" 10000, "10⁶" 1000000, "10⁸" 100000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "bitprobe-empty: storage against U" at 256.7,380.6 center font ",11"
  set label "dashed: the lower bound\0047s shape U^(1/t), with a constant of 1" at 256.7,365.6 center tc rgb "#555555"
  set label "n = 16, t = 4: fitted U^1.001, theorem U^1.000" at 157.7,35.5 left
  set arrow from 131.7,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 131.7,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 142.7,35.5 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "n = 16, t = 6: fitted U^1.000, theorem U^1.000" at 157.7,22.9 left
  set arrow from 131.7,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 131.7,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 142.7,22.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "n = 16, t = 1: fitted U^1.999, theorem U^2.000" at 157.7,10.3 left
  set arrow from 131.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 131.7,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 142.7,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
