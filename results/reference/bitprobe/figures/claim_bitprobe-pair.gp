# A figure from fidbench (checksum c340a4ee).
# To draw it again: gnuplot claim_bitprobe-pair.gp

name = "claim_bitprobe-pair"

# "bitprobe-pair"
$panel1_1 << END
94.62192223 2432
289.4266125 7872
920.4233966 24256
3070.29063 78464
8953.308166 235904
END
# "control: bitprobe-member:scheme=halve"
$panel1_2 << END
370.5009248 458752
1584.893192 7000000
7131.550215 117440512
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
  set xrange [72.01654:11763.68]
  set logscale x
  set xtics ("100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000, "5000" 5000, "10000" 10000)
  unset nonlinear y; unset logscale y
  set yrange [1273.305:2.243103e+08]
  set logscale y
  set ytics ("10⁴" 10000, "10⁵" 100000, "10⁶" 1000000, "10⁷" 10000000, "10⁸" 100000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Bit-probe schemes, Theorems 4.4.1 and 4.4.2, beside its control" at 256.7,355.4 center font ",11"
  set label "uniform, n = 2\0073 U^e from 94.6 to 8953\0073 the worst of 4 sweeps" at 256.7,340.4 center tc rgb "#555555"
  set label "bitprobe-pair" at 123.4,10.3 left
  set arrow from 97.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 97.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 108.4,10.3 point pt 9 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "control: bitprobe-member:scheme=halve" at 219.7,10.3 left
  set arrow from 193.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 193.7,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 204.7,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
