# A figure from fidbench (checksum 678f5ff5).
# To draw it again: gnuplot theorem_liang-zhou_exact-tables.gp

name = "theorem_liang-zhou_exact-tables"

# "liang-zhou-basic:split=table"
$panel1_1 << END
3 3.882775767
4 2.441773875
5 6.032754405
6 48.0209174
END
# "liang-zhou-basic"
$panel1_2 << END
3 3.83787678
4 1.905560954
5 0.9488501384
6 0.4586195781
END
# "liang-zhou-basic:h=1,split=table"
$panel1_3 << END
6 0.8239607646
7 0.6831526592
8 0.8329214885
END
# "liang-zhou-basic:h=1"
$panel1_4 << END
6 0.7793478801
7 0.5594839885
8 0.4542288616
END
# "liang-zhou-basic:h=2,split=table"
$panel1_5 << END
6 0.8442969158
7 0.9782767131
8 1.806725962
END
# "liang-zhou-basic:h=2"
$panel1_6 << END
6 0.639958842
7 0.4132819011
8 0.3007178142
END
# "liang-zhou-basic:split=table"
$panel2_1 << END
3 3.83535908
4 1.902043803
5 0.944810374
6 0.454072459
END
# "liang-zhou-basic"
$panel2_2 << END
3 3.83535908
4 1.902043803
5 0.944810374
6 0.454072459
END
# "liang-zhou-basic:h=1,split=table"
$panel2_3 << END
6 0.759175761
7 0.5234198406
8 0.4179014995
END
# "liang-zhou-basic:h=1"
$panel2_4 << END
6 0.774800761
7 0.5546698406
8 0.4491514995
END
# "liang-zhou-basic:h=2,split=table"
$panel2_5 << END
6 0.6041617229
7 0.3850302532
8 0.2722029521
END
# "liang-zhou-basic:h=2"
$panel2_6 << END
6 0.6354117229
7 0.4084677532
8 0.2956404521
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 328.0  # in points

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
  set lmargin at screen 0.1007; set rmargin at screen 0.4866
  set bmargin at screen 0.2641; set tmargin at screen 0.8290
  set title "tables counted" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [2.7:8.3]
  set xtics ("3" 3, "4" 4, "5" 5, "6" 6, "7" 7, "8" 8)
  unset nonlinear y; unset logscale y
  set yrange [0.1995724:65.4972]
  set logscale y
  set ytics ("0.2" 0.2, "0.5" 0.5, "1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50)
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2 with linespoints pt 8 ps marker lw 1.2 dt (10,6) lc rgb "#009e73"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.2641; set tmargin at screen 0.8290
  set title "without tables" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [2.7:8.3]
  set xtics ("3" 3, "4" 4, "5" 5, "6" 6, "7" 7, "8" 8)
  unset nonlinear y; unset logscale y
  set yrange [0.1995724:65.4972]
  set logscale y
  set ytics ("0.2" 0.2, "0.5" 0.5, "1" 1, "2" 2, "5" 5, "10" 10, "20" 20, "50" 50)
  plot $panel2_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel2_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_4 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel2_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_6 using 1:2 with linespoints pt 8 ps marker lw 1.2 dt (10,6) lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The paper\0047s exact tables against computed splits" at screen 0.5,0.9603 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁴⁸" at screen 0.5,0.9145 center tc rgb "#555555"
  set key at screen 0.5,0.1420 center top vertical maxrows 3 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2" title "liang-zhou-basic:split=table", \
       keyentry with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2" title "liang-zhou-basic", \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "liang-zhou-basic:h=1,split=table", \
       keyentry with linespoints pt 4 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00" title "liang-zhou-basic:h=1", \
       keyentry with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73" title "liang-zhou-basic:h=2,split=table", \
       keyentry with linespoints pt 8 ps marker lw 1.2 dt (10,6) lc rgb "#009e73" title "liang-zhou-basic:h=2"
  unset multiplot
  unset output
}
