# A figure from fidbench (checksum 0e44dfa8).
# To draw it again: gnuplot theorem_bitprobe-rank.gp

name = "theorem_bitprobe-rank"

# "n = 4, t = 10: fitted U^0.500, theorem U^0.500"
$panel1_1 << END
16777216 372736
100000000 910016
1073741824 2981888
1e+10 9100032
6.871947674e+10 23855104
1e+12 91000000
END
# ""
$panel1_2 << END
16777216 5.278031643
100000000 6.309573445
1073741824 8
1e+10 10
6.871947674e+10 12.12573253
1e+12 15.84893192
END
# "n = 4, t = 11: fitted U^0.333, theorem U^0.333"
$panel1_3 << END
16777216 86848
100000000 157376
1073741824 347200
1e+10 730496
6.871947674e+10 1388608
1e+12 3390080
END
# ""
$panel1_4 << END
16777216 4.537250089
100000000 5.336699231
1073741824 6.622026239
1e+10 8.111308308
6.871947674e+10 9.664715555
1e+12 12.32846739
END
# "n = 4, t = 12: fitted U^0.250, theorem U^0.250"
$panel1_5 << END
16777216 54208
100000000 84544
1073741824 152896
1e+10 266688
6.871947674e+10 431872
1e+12 843264
END
# ""
$panel1_6 << END
16777216 4
100000000 4.641588834
1073741824 5.656854249
1e+10 6.812920691
6.871947674e+10 8
1e+12 10
END
# "n = 4, t = 13: fitted U^0.198, theorem U^0.200"
$panel1_7 << END
16777216 48768
100000000 69376
1073741824 110528
1e+10 172224
6.871947674e+10 252864
1e+12 431232
END
# ""
$panel1_8 << END
16777216 3.595403893
100000000 4.124626383
1073741824 4.950905141
1e+10 5.878016072
6.871947674e+10 6.817443171
1e+12 8.376776401
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 406.2; font = 9  # in points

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
  set bmargin at screen 0.2368; set tmargin at screen 0.9015
  set title "" offset 0,-0.7
  set xlabel "U" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [8673674:1.934269e+12]
  set logscale x
  set xtics ("10⁷" 10000000, "10⁸" 100000000, "10⁹" 1000000000, "10¹⁰" 1e+10, "10¹¹" 1e+11, "10¹²" 1e+12)
  unset nonlinear y; unset logscale y
  set yrange [1.292856:2.53069e+08]
  set logscale y
  set ytics ("10²" 100, "10⁴" 10000, "10⁶" 1000000, "10⁸" 100000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#009e73", \
       $panel1_7 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_8 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#e69f00"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "bitprobe-rank: storage against U" at 256.7,393.2 center font ",11"
  set label "dashed: the lower bound\0047s shape U^(1/t), with a constant of 1" at 256.7,378.2 center tc rgb "#555555"
  set label "n = 4, t = 10: fitted U^0.500, theorem U^0.500" at 157.7,48.1 left
  set arrow from 131.7,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 131.7,48.1 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 142.7,48.1 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "n = 4, t = 11: fitted U^0.333, theorem U^0.333" at 157.7,35.5 left
  set arrow from 131.7,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 131.7,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 142.7,35.5 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "n = 4, t = 12: fitted U^0.250, theorem U^0.250" at 157.7,22.9 left
  set arrow from 131.7,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 131.7,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 142.7,22.9 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "n = 4, t = 13: fitted U^0.198, theorem U^0.200" at 157.7,10.3 left
  set arrow from 131.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 131.7,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 142.7,10.3 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
