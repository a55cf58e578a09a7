# A figure from fidbench (checksum 90ba3ee0).
# To draw it again: gnuplot theorem_bitprobe-pair.gp

name = "theorem_bitprobe-pair"

# "n = 2, t = 3: fitted U^0.399, theorem U^0.400"
$panel1_1 << END
1048576 1728
10000000 4224
33554432 6784
4294967296 47104
1e+12 416512
2.814749767e+14 3973760
1e+17 41629120
1.844674407e+19 335544320
END
# ""
$panel1_2 << END
1048576 101.5936673
10000000 215.443469
33554432 322.5397888
4294967296 1625.498677
1e+12 10000
2.814749767e+14 65536
1e+17 464158.8834
1.844674407e+19 2642245.95
END
# "n = 2, t = 4: fitted U^0.266, theorem U^0.267"
$panel1_3 << END
4294967296 4864
1e+12 20672
2.814749767e+14 92544
1e+17 444480
1.844674407e+19 1781824
END
# ""
$panel1_4 << END
4294967296 256
1e+12 1000
2.814749767e+14 4096
1e+17 17782.7941
1.844674407e+19 65536
END
# "n = 2, t = 5: fitted U^0.205, theorem U^0.205"
$panel1_5 << END
4294967296 2432
1e+12 7872
2.814749767e+14 24256
1e+17 78464
1.844674407e+19 235904
END
# ""
$panel1_6 << END
4294967296 84.44850629
1e+12 251.1886432
2.814749767e+14 776.0468821
1e+17 2511.886432
1.844674407e+19 7131.550215
END
# "n = 2, t = 6: fitted U^0.166, theorem U^0.168"
$panel1_7 << END
4294967296 2240
1e+12 5568
2.814749767e+14 14080
1e+17 37440
1.844674407e+19 89280
END
# ""
$panel1_8 << END
4294967296 40.3174736
1e+12 100
2.814749767e+14 256
1e+17 681.2920691
1.844674407e+19 1625.498677
END
# "parallel, n = 2, t = 4: fitted U^0.333, theorem U^0.333"
$panel1_9 << END
4294967296 23232
1e+12 140032
2.814749767e+14 917504
1e+17 6505984
1.844674407e+19 37004544
END
# ""
$panel1_10 << END
4294967296 256
1e+12 1000
2.814749767e+14 4096
1e+17 17782.7941
1.844674407e+19 65536
END
# "parallel, n = 2, t = 5: fitted U^0.235, theorem U^0.235"
$panel1_11 << END
4294967296 4608
1e+12 17088
2.814749767e+14 63360
1e+17 251008
1.844674407e+19 856192
END
# ""
$panel1_12 << END
4294967296 84.44850629
1e+12 251.1886432
2.814749767e+14 776.0468821
1e+17 2511.886432
1.844674407e+19 7131.550215
END
# "parallel, n = 2, t = 6: fitted U^0.185, theorem U^0.186"
$panel1_13 << END
4294967296 3200
1e+12 8512
2.814749767e+14 25280
1e+17 73472
1.844674407e+19 189632
END
# ""
$panel1_14 << END
4294967296 40.3174736
1e+12 100
2.814749767e+14 256
1e+17 681.2920691
1.844674407e+19 1625.498677
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 444.0; font = 9  # in points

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
  set bmargin at screen 0.3018; set tmargin at screen 0.9099
  set title "" offset 0,-0.7
  set xlabel "U" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [168221.2:1.149844e+20]
  set logscale x
  set xtics ("2²⁴" 16777216, "2³²" 4294967296, "2⁴⁰" 1.099511628e+12, "2⁴⁸" 2.814749767e+14, "2⁵⁶" 7.205759404e+16, "2⁶⁴" 1.844674407e+19)
  unset nonlinear y; unset logscale y
  set yrange [15.49808:8.729016e+08]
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
       $panel1_8 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#e69f00", \
       $panel1_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_10 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#cc79a7", \
       $panel1_11 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_12 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#56b4e9", \
       $panel1_13 using 1:2 with linespoints pt 3 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_14 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#332288"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "bitprobe-pair: storage against U" at 256.7,431.0 center font ",11"
  set label "dashed: the lower bound\0047s shape U^(1/t), with a constant of 1" at 256.7,416.0 center tc rgb "#555555"
  set label "n = 2, t = 3: fitted U^0.399, theorem U^0.400" at 139.1,85.9 left
  set arrow from 113.1,85.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.1,85.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 124.1,85.9 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "n = 2, t = 4: fitted U^0.266, theorem U^0.267" at 139.1,73.3 left
  set arrow from 113.1,73.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.1,73.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 124.1,73.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "n = 2, t = 5: fitted U^0.205, theorem U^0.205" at 139.1,60.7 left
  set arrow from 113.1,60.7 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.1,60.7 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 124.1,60.7 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "n = 2, t = 6: fitted U^0.166, theorem U^0.168" at 139.1,48.1 left
  set arrow from 113.1,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.1,48.1 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 124.1,48.1 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "parallel, n = 2, t = 4: fitted U^0.333, theorem U^0.333" at 139.1,35.5 left
  set arrow from 113.1,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.1,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 124.1,35.5 point pt 11 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "parallel, n = 2, t = 5: fitted U^0.235, theorem U^0.235" at 139.1,22.9 left
  set arrow from 113.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.1,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#56b4e9"
  set label "" at 124.1,22.9 point pt 15 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "parallel, n = 2, t = 6: fitted U^0.185, theorem U^0.186" at 139.1,10.3 left
  set arrow from 113.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 113.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#332288"
  set label "" at 124.1,10.3 point pt 3 ps marker lw 1.2 lc rgb "#332288" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
