# A figure from fidbench (checksum e654bd3e).
# To draw it again: gnuplot claim_poset-listing-space.gp

name = "claim_poset-listing-space"

# "poset-listing:bicliques=all"
$panel1_1 << END
512 0.6645507812
1024 0.4865722656
2048 0.4339141846
4096 0.4014892578
8192 0.368393898
END
# "control: poset-listing:bicliques=none"
$panel1_2 << END
512 1.340087891
1024 1.172546387
2048 1.106674194
4096 1.078586578
8192 1.065169334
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
  set xlabel "n" offset 0,0.4
  set ylabel "Size (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [433.5336:9674.692]
  set logscale x
  set xtics ("2⁹" 512, "2¹⁰" 1024, "2¹¹" 2048, "2¹²" 4096, "2¹³" 8192)
  unset nonlinear y; unset logscale y
  set yrange [0:1.420493]
  set ytics ("0" 0, "0.5" 0.5, "1" 1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       5.000000000e-01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Posets: listing, and closure with reduction, Theorem 2.4.5, beside its control" at 256.7,355.4 center font ",11"
  set label "chain:paths=2\0073 n from 2⁹ to 2¹³\0073 the worst of 3 sweeps" at 256.7,340.4 center tc rgb "#555555"
  set label "poset-listing:bicliques=all" at 43.2,10.3 left
  set arrow from 17.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 17.2,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#882255"
  set label "" at 28.2,10.3 point pt 11 ps marker lw 1.2 lc rgb "#882255" front
  set label "control: poset-listing:bicliques=none" at 207.9,10.3 left
  set arrow from 181.9,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 181.9,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 192.9,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 423.0,10.3 left
  set arrow from 397.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 397.0,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
