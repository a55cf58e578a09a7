# A figure from fidbench (checksum f9022b54).
# To draw it again: gnuplot claim_bitprobe-rank.gp

name = "claim_bitprobe-rank"

# "bitprobe-rank:t=13"
$panel1_1 << END
27.85761803 48768
39.81071706 69376
64 110528
100 172224
147.0333894 252864
251.1886432 431232
END
# "control: bitprobe-rank:t=12"
$panel1_2 << END
27.85761803 54208
39.81071706 84544
64 152896
100 266688
147.0333894 431872
251.1886432 843264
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
  set xlabel "U^e" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [14.45776:264.5885]
  set xtics ("50" 50, "100" 100, "150" 150, "200" 200, "250" 250)
  unset nonlinear y; unset logscale y
  set yrange [41102.22:1000537]
  set logscale y
  set ytics ("50000" 50000, "100000" 100000, "200000" 200000, "500000" 500000, "10⁶" 1000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Bit-probe schemes, Theorem 4.5.1, beside its control" at 256.7,355.4 center font ",11"
  set label "uniform, n = 4\0073 U^e from 27.9 to 251" at 256.7,340.4 center tc rgb "#555555"
  set label "bitprobe-rank:t=13" at 141.3,10.3 left
  set arrow from 115.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 115.3,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 126.3,10.3 point pt 11 ps marker lw 1.2 lc rgb "#009e73" front
  set label "control: bitprobe-rank:t=12" at 266.4,10.3 left
  set arrow from 240.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 240.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 251.4,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
