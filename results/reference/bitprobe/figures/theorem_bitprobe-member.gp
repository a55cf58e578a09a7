# A figure from fidbench (checksum ce0c8540).
# To draw it again: gnuplot theorem_bitprobe-member.gp

name = "theorem_bitprobe-member"

# "n = 4, t = 5: fitted U^0.393, theorem U^0.400"
$panel1_1 << END
4294967296 70720
1e+11 240128
4.398046511e+12 1055936
1e+14 3612992
4.503599627e+15 16293568
1e+17 55758976
END
# ""
$panel1_2 << END
4294967296 84.44850629
1e+11 158.4893192
4.398046511e+12 337.7940252
1e+14 630.9573445
4.503599627e+15 1351.176101
1e+17 2511.886432
END
# "n = 4, t = 6: fitted U^0.275, theorem U^0.286"
$panel1_3 << END
4294967296 17216
1e+11 40448
4.398046511e+12 114240
1e+14 270592
4.503599627e+15 772224
1e+17 1829056
END
# ""
$panel1_4 << END
4294967296 40.3174736
1e+11 68.12920691
4.398046511e+12 128
1e+14 215.443469
4.503599627e+15 406.3746693
1e+17 681.2920691
END
# "n = 4, t = 7: fitted U^0.210, theorem U^0.222"
$panel1_5 << END
4294967296 10048
1e+11 19072
4.398046511e+12 42880
1e+14 82752
4.503599627e+15 183680
1e+17 354688
END
# ""
$panel1_6 << END
4294967296 23.77590863
1e+11 37.2759372
4.398046511e+12 64
1e+14 100
4.503599627e+15 172.2752247
1e+17 268.2695795
END
# "n = 4, t = 8: fitted U^0.170, theorem U^0.182"
$panel1_7 << END
4294967296 9024
1e+11 15360
4.398046511e+12 28864
1e+14 49856
4.503599627e+15 94848
1e+17 160896
END
# ""
$panel1_8 << END
4294967296 16
1e+11 23.71373706
4.398046511e+12 38.05462768
1e+14 56.23413252
4.503599627e+15 90.50966799
1e+17 133.3521432
END
# "n = 8, t = 8: fitted U^0.500, theorem U^0.500"
$panel1_9 << END
16777216 151552
100000000 370048
1073741824 1212416
1e+10 3700032
6.871947674e+10 9699328
1e+12 37000000
END
# ""
$panel1_10 << END
16777216 8
100000000 10
1073741824 13.45434264
1e+10 17.7827941
6.871947674e+10 22.627417
1e+12 31.6227766
END
# "n = 8, t = 9: fitted U^0.333, theorem U^0.333"
$panel1_11 << END
16777216 35072
100000000 63616
1073741824 140288
1e+10 295232
6.871947674e+10 561152
1e+12 1370048
END
# ""
$panel1_12 << END
16777216 6.349604208
100000000 7.742636827
1073741824 10.0793684
1e+10 12.91549665
6.871947674e+10 16
1e+12 21.5443469
END
# "n = 8, t = 10: fitted U^0.250, theorem U^0.250"
$panel1_13 << END
16777216 21824
100000000 34112
1073741824 61760
1e+10 107840
6.871947674e+10 174592
1e+12 341056
END
# ""
$panel1_14 << END
16777216 5.278031643
100000000 6.309573445
1073741824 8
1e+10 10
6.871947674e+10 12.12573253
1e+12 15.84893192
END
# "n = 8, t = 11: fitted U^0.199, theorem U^0.200"
$panel1_15 << END
16777216 19520
100000000 27904
1073741824 44608
1e+10 69760
6.871947674e+10 102528
1e+12 174976
END
# ""
$panel1_16 << END
16777216 4.537250089
100000000 5.336699231
1073741824 6.622026239
1e+10 8.111308308
6.871947674e+10 9.664715555
1e+12 12.32846739
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 414.0; height = 430.0  # in points

do for [format in formats] {
  reset
  set encoding utf8
  if (format eq "svg") {
    set terminal svg size width,height dynamic noenhanced font "sans-serif,9" \
      linewidth 0.8 dashlength 0.7 background "white"
    marker = 0.62
  }
  if (format eq "pdf") {
    set terminal pdfcairo size width/72,height/72 noenhanced font "sans,9" \
      fontscale 0.75 linewidth 1.6 dashlength 1.4
    marker = 0.95
  }
  if (format eq "png") {
    set terminal pngcairo size 2*width,2*height noenhanced font "sans,9" \
      fontscale 1.5 linewidth 1.6 dashlength 1.4
    marker = 1.4
  }
  set output name.".".format
  set multiplot
  unset key
  set border 3 lc rgb "#444444"
  set tics nomirror out scale 0.5,0
  set grid lt 1 lw 0.6 lc rgb "#e4e4e4"

  # Panel 1
  set lmargin at screen 0.1449; set rmargin at screen 0.9662
  set bmargin at screen 0.3581; set tmargin at screen 0.8698
  set title "" offset 0,-0.7
  set xlabel "U" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [4347135:3.859373e+17]
  set logscale x
  set xtics ("10⁸" 100000000, "10¹⁰" 1e+10, "10¹²" 1e+12, "10¹⁴" 1e+14, "10¹⁶" 1e+16)
  unset nonlinear y; unset logscale y
  set yrange [1.703811:1.484862e+08]
  set logscale y
  set ytics ("10²" 100, "10⁴" 10000, "10⁶" 1000000, "10⁸" 100000000)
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
       $panel1_14 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel1_15 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_16 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#882255"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "bitprobe-member: storage against U" at screen 0.5,0.9698 center font ",11"
  set label "dashed: the lower bound\0047s shape U^(1/t), with a constant of 1" at screen 0.5,0.9349 center tc rgb "#555555"
  set key at screen 0.5,0.2651 center top vertical maxrows 8 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2" title "n = 4, t = 5: fitted U^0.393, theorem U^0.400", \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "n = 4, t = 6: fitted U^0.275, theorem U^0.286", \
       keyentry with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73" title "n = 4, t = 7: fitted U^0.210, theorem U^0.222", \
       keyentry with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00" title "n = 4, t = 8: fitted U^0.170, theorem U^0.182", \
       keyentry with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7" title "n = 8, t = 8: fitted U^0.500, theorem U^0.500", \
       keyentry with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9" title "n = 8, t = 9: fitted U^0.333, theorem U^0.333", \
       keyentry with linespoints pt 3 ps marker lw 1.2 dt solid lc rgb "#332288" title "n = 8, t = 10: fitted U^0.250, theorem U^0.250", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255" title "n = 8, t = 11: fitted U^0.199, theorem U^0.200"
  unset multiplot
  unset output
}
