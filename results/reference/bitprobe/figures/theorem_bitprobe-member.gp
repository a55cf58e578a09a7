# A figure from fidbench (checksum 701502f8).
# To draw it again: gnuplot theorem_bitprobe-member.gp

name = "theorem_bitprobe-member"

# "n = 2, t = 4: fitted U^0.500, theorem U^0.500"
$panel1_1 << END
4294967296 458752
1e+12 7000000
2.814749767e+14 117440512
END
# ""
$panel1_2 << END
4294967296 256
1e+12 1000
2.814749767e+14 4096
END
# "n = 2, t = 5: fitted U^0.333, theorem U^0.333"
$panel1_3 << END
4294967296 24448
1e+12 150016
2.814749767e+14 983040
END
# ""
$panel1_4 << END
4294967296 84.44850629
1e+12 251.1886432
2.814749767e+14 776.0468821
END
# "n = 2, t = 6: fitted U^0.250, theorem U^0.250"
$panel1_5 << END
4294967296 6400
1e+12 25024
2.814749767e+14 102400
END
# ""
$panel1_6 << END
4294967296 40.3174736
1e+12 100
2.814749767e+14 256
END
# "n = 4, t = 5: fitted U^0.393, theorem U^0.400"
$panel1_7 << END
4294967296 70720
1e+11 240128
4.398046511e+12 1055936
1e+14 3612992
4.503599627e+15 16293568
1e+17 55758976
END
# ""
$panel1_8 << END
4294967296 84.44850629
1e+11 158.4893192
4.398046511e+12 337.7940252
1e+14 630.9573445
4.503599627e+15 1351.176101
1e+17 2511.886432
END
# "n = 4, t = 6: fitted U^0.275, theorem U^0.286"
$panel1_9 << END
4294967296 17216
1e+11 40448
4.398046511e+12 114240
1e+14 270592
4.503599627e+15 772224
1e+17 1829056
END
# ""
$panel1_10 << END
4294967296 40.3174736
1e+11 68.12920691
4.398046511e+12 128
1e+14 215.443469
4.503599627e+15 406.3746693
1e+17 681.2920691
END
# "n = 4, t = 7: fitted U^0.210, theorem U^0.222"
$panel1_11 << END
4294967296 10048
1e+11 19072
4.398046511e+12 42880
1e+14 82752
4.503599627e+15 183680
1e+17 354688
END
# ""
$panel1_12 << END
4294967296 23.77590863
1e+11 37.2759372
4.398046511e+12 64
1e+14 100
4.503599627e+15 172.2752247
1e+17 268.2695795
END
# "n = 4, t = 8: fitted U^0.170, theorem U^0.182"
$panel1_13 << END
4294967296 9024
1e+11 15360
4.398046511e+12 28864
1e+14 49856
4.503599627e+15 94848
1e+17 160896
END
# ""
$panel1_14 << END
4294967296 16
1e+11 23.71373706
4.398046511e+12 38.05462768
1e+14 56.23413252
4.503599627e+15 90.50966799
1e+17 133.3521432
END
# "n = 4, t = 5: fitted U^0.500, theorem U^0.500"
$panel1_15 << END
4294967296 458752
1e+11 2213632
4.398046511e+12 14680064
END
# ""
$panel1_16 << END
4294967296 84.44850629
1e+11 158.4893192
4.398046511e+12 337.7940252
END
# "n = 4, t = 6: fitted U^0.500, theorem U^0.500"
$panel1_17 << END
4294967296 458752
1e+11 2213632
4.398046511e+12 14680064
END
# ""
$panel1_18 << END
4294967296 40.3174736
1e+11 68.12920691
4.398046511e+12 128
END
# "n = 4, t = 7: fitted U^0.500, theorem U^0.500"
$panel1_19 << END
4294967296 458752
1e+11 2213632
4.398046511e+12 14680064
END
# ""
$panel1_20 << END
4294967296 23.77590863
1e+11 37.2759372
4.398046511e+12 64
END
# "n = 4, t = 8: fitted U^0.500, theorem U^0.500"
$panel1_21 << END
4294967296 458752
1e+11 2213632
4.398046511e+12 14680064
END
# ""
$panel1_22 << END
4294967296 16
1e+11 23.71373706
4.398046511e+12 38.05462768
END
# "n = 8, t = 8: fitted U^0.500, theorem U^0.500"
$panel1_23 << END
16777216 151552
100000000 370048
1073741824 1212416
1e+10 3700032
6.871947674e+10 9699328
1e+12 37000000
END
# ""
$panel1_24 << END
16777216 8
100000000 10
1073741824 13.45434264
1e+10 17.7827941
6.871947674e+10 22.627417
1e+12 31.6227766
END
# "n = 8, t = 9: fitted U^0.333, theorem U^0.333"
$panel1_25 << END
16777216 35072
100000000 63616
1073741824 140288
1e+10 295232
6.871947674e+10 561152
1e+12 1370048
END
# ""
$panel1_26 << END
16777216 6.349604208
100000000 7.742636827
1073741824 10.0793684
1e+10 12.91549665
6.871947674e+10 16
1e+12 21.5443469
END
# "n = 8, t = 10: fitted U^0.250, theorem U^0.250"
$panel1_27 << END
16777216 21824
100000000 34112
1073741824 61760
1e+10 107840
6.871947674e+10 174592
1e+12 341056
END
# ""
$panel1_28 << END
16777216 5.278031643
100000000 6.309573445
1073741824 8
1e+10 10
6.871947674e+10 12.12573253
1e+12 15.84893192
END
# "n = 8, t = 11: fitted U^0.199, theorem U^0.200"
$panel1_29 << END
16777216 19520
100000000 27904
1073741824 44608
1e+10 69760
6.871947674e+10 102528
1e+12 174976
END
# ""
$panel1_30 << END
16777216 4.537250089
100000000 5.336699231
1073741824 6.622026239
1e+10 8.111308308
6.871947674e+10 9.664715555
1e+12 12.32846739
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 456.6; font = 9  # in points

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
  set bmargin at screen 0.3211; set tmargin at screen 0.9124
  set title "" offset 0,-0.7
  set xlabel "U" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [4347135:3.859373e+17]
  set logscale x
  set xtics ("2²⁴" 16777216, "2³²" 4294967296, "2⁴⁰" 1.099511628e+12, "2⁴⁸" 2.814749767e+14, "2⁵⁶" 7.205759404e+16)
  unset nonlinear y; unset logscale y
  set yrange [1.629338:3.270389e+08]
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
       $panel1_14 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel1_15 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_16 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel1_17 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_18 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#999933", \
       $panel1_19 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_20 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_21 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel1_22 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel1_23 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt (10,6) lc rgb "#009e73", \
       $panel1_24 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#009e73", \
       $panel1_25 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt (10,6) lc rgb "#e69f00", \
       $panel1_26 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#e69f00", \
       $panel1_27 using 1:2 with linespoints pt 3 ps marker lw 1.2 dt (10,6) lc rgb "#cc79a7", \
       $panel1_28 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#cc79a7", \
       $panel1_29 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#56b4e9", \
       $panel1_30 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#56b4e9"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "bitprobe-member: storage against U" at 256.7,443.6 center font ",11"
  set label "dashed: the lower bound\0047s shape U^(1/t), with a constant of 1" at 256.7,428.6 center tc rgb "#555555"
  set label "n = 2, t = 4: fitted U^0.500, theorem U^0.500" at 32.1,98.5 left
  set arrow from 6.1,98.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,98.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 17.1,98.5 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "n = 2, t = 5: fitted U^0.333, theorem U^0.333" at 32.1,85.9 left
  set arrow from 6.1,85.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,85.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 17.1,85.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "n = 2, t = 6: fitted U^0.250, theorem U^0.250" at 32.1,73.3 left
  set arrow from 6.1,73.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,73.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 17.1,73.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "n = 4, t = 5: fitted U^0.393, theorem U^0.400" at 32.1,60.7 left
  set arrow from 6.1,60.7 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,60.7 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 17.1,60.7 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "n = 4, t = 6: fitted U^0.275, theorem U^0.286" at 32.1,48.1 left
  set arrow from 6.1,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,48.1 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 17.1,48.1 point pt 11 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "n = 4, t = 7: fitted U^0.210, theorem U^0.222" at 32.1,35.5 left
  set arrow from 6.1,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#56b4e9"
  set label "" at 17.1,35.5 point pt 15 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "n = 4, t = 8: fitted U^0.170, theorem U^0.182" at 32.1,22.9 left
  set arrow from 6.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#332288"
  set label "" at 17.1,22.9 point pt 3 ps marker lw 1.2 lc rgb "#332288" front
  set label "n = 4, t = 5: fitted U^0.500, theorem U^0.500" at 32.1,10.3 left
  set arrow from 6.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 6.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#882255"
  set label "" at 17.1,10.3 point pt 7 ps marker lw 1.2 lc rgb "#882255" front
  set label "n = 4, t = 6: fitted U^0.500, theorem U^0.500" at 283.3,98.5 left
  set arrow from 257.3,98.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 257.3,98.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#999933"
  set label "" at 268.3,98.5 point pt 5 ps marker lw 1.2 lc rgb "#999933" front
  set label "n = 4, t = 7: fitted U^0.500, theorem U^0.500" at 283.3,85.9 left
  set arrow from 257.3,85.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 257.3,85.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#0072b2"
  set label "" at 268.3,85.9 point pt 9 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "n = 4, t = 8: fitted U^0.500, theorem U^0.500" at 283.3,73.3 left
  set arrow from 257.3,73.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 257.3,73.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#d55e00"
  set label "" at 268.3,73.3 point pt 13 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "n = 8, t = 8: fitted U^0.500, theorem U^0.500" at 283.3,60.7 left
  set arrow from 257.3,60.7 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 257.3,60.7 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#009e73"
  set label "" at 268.3,60.7 point pt 11 ps marker lw 1.2 lc rgb "#009e73" front
  set label "n = 8, t = 9: fitted U^0.333, theorem U^0.333" at 283.3,48.1 left
  set arrow from 257.3,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 257.3,48.1 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#e69f00"
  set label "" at 268.3,48.1 point pt 15 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "n = 8, t = 10: fitted U^0.250, theorem U^0.250" at 283.3,35.5 left
  set arrow from 257.3,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 257.3,35.5 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#cc79a7"
  set label "" at 268.3,35.5 point pt 3 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "n = 8, t = 11: fitted U^0.199, theorem U^0.200" at 283.3,22.9 left
  set arrow from 257.3,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 257.3,22.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#56b4e9"
  set label "" at 268.3,22.9 point pt 7 ps marker lw 1.2 lc rgb "#56b4e9" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
