<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja" sourcelanguage="en">
<!-- Machine-translated by a language model, and not checked by a native speaker. -->
<context>
<name>GnssStrain</name>
<message>
<source>'Column order' (COLUMNS) cannot be '{columns}'. It needs a date, east and north. Use each of {roles} at most once, and - for a column to pass over.</source>
<translation>「列の順序」(COLUMNS) を「{columns}」にはできません。日付、東、北が必要です。{roles} はそれぞれ 1 回まで使い、読み飛ばす列には - を使ってください。</translation>
</message>
<message>
<source>'Column order' (COLUMNS) must name lon, lat, ve and vn, as in: name lon lat ve vn</source>
<translation>「列の順序」(COLUMNS) には lon、lat、ve、vn を含めてください。例: name lon lat ve vn</translation>
</message>
<message>
<source>'Merge distance' (MERGE_DISTANCE) joins most places: {count} become {left}, which smooths the strain away. Lower it, unless they are the same stations.</source>
<translation>「統合距離」(MERGE_DISTANCE) により大半の地点が統合され、{count} 地点が {left} 地点になるため、ひずみが平滑化されて失われます。同じ観測点でなければ、値を小さくしてください。</translation>
</message>
<message>
<source>'eulerpole' is the baseline: one rigid rotation, with no strain.</source>
<translation>「eulerpole」は比較の基準で、ひずみのない単一の剛体回転です。</translation>
</message>
<message>
<source>'normal' is positive for opening, and 'along' for right-lateral shear, whichever way a line was drawn. They are rates of strain in the ground at the fault, not rates of slip.</source>
<translation>線を描いた向きに関係なく、「normal」は開口が正、「along」は右横ずれのせん断が正です。これらは断層の位置での地盤のひずみ速度であり、すべり速度ではありません。</translation>
</message>
<message>
<source>'{column}' as {role}</source>
<translation>「{column}」を{role}として使用</translation>
</message>
<message>
<source>'{column}' is a length, not degrees. Load the table as a point layer and assign it its projected CRS. For a site's own grid assign one in the same unit, such as the site's UTM zone, and set 'Components' (COMPONENTS) to the layer's grid.</source>
<translation>「{column}」は長さであり、度ではありません。表をポイントレイヤとして読み込み、その投影 CRS を割り当ててください。現場独自の座標系には、現場の UTM ゾーンなど同じ単位の CRS を割り当て、「成分」(COMPONENTS) をレイヤの座標軸方向にしてください。</translation>
</message>
<message>
<source>'{column}' is the same at many places, so it is no name.</source>
<translation>「{column}」は多くの地点で同じ値のため、観測点名とはみなしません。</translation>
</message>
<message>
<source>'{name}' is chosen as both {first} and {second}. Choose another column for one of them.</source>
<translation>「{name}」が{first}と{second}の両方に選ばれています。どちらかに別の列を選んでください。</translation>
</message>
<message>
<source>'{role}' cannot be read from the column '{name}' in {count:,} rows: {values}. {default}</source>
<translation>列「{name}」の {count:,} 行で「{role}」を読み取れません: {values}。{default}</translation>
</message>
<message>
<source>'{role}' is no kind of column. Use one of {roles}.</source>
<translation>「{role}」という列の種類はありません。{roles} のいずれかを使ってください。</translation>
</message>
<message>
<source>'{value}' is not a usable {role}</source>
<translation>「{value}」は{role}として使えません</translation>
</message>
<message>
<source>'{value}' is not one of {options}.</source>
<translation>「{value}」は {options} のいずれでもありません。</translation>
</message>
<message>
<source>'{word}' in 'Column order' (COLUMNS) is unknown or repeated. Use each of {roles} at most once, and - for a column to pass over.</source>
<translation>「列の順序」(COLUMNS) の「{word}」は不明か、重複しています。{roles} はそれぞれ1回までとし、読み飛ばす列には - を使ってください。</translation>
</message>
<message>
<source>0 or NoData drops a pixel.</source>
<translation>0 または NoData のピクセルは除かれます。</translation>
</message>
<message>
<source>1 mm/yr = {km:g} km</source>
<translation>1 mm/yr = {km:g} km</translation>
</message>
<message>
<source>1 mm/yr = {km:g} km, with 95% ellipses</source>
<translation>1 mm/yr = {km:g} km、95%誤差楕円付き</translation>
</message>
<message>
<source>15 where there is none.</source>
<translation>ない場合は15。</translation>
</message>
<message>
<source>A cell is left empty unless enough stations are within this distance. By default 50, or more for a sparse network. 0 turns the mask off.</source>
<translation>この距離内に十分な数の観測点がないセルは空になります。デフォルトは50で、疎な観測網ではより大きくなります。0にするとマスクしません。</translation>
</message>
<message>
<source>A century of that is one earthquake of Mw {size:.1f}.</source>
<translation>その100年分は Mw {size:.1f} の地震1回に相当します。</translation>
</message>
<message>
<source>A compass point or an azimuth.</source>
<translation>方位記号または方位角。</translation>
</message>
<message>
<source>A correlated signal was found</source>
<translation>相関のある信号を検出</translation>
</message>
<message>
<source>A covariance file is of rates. Leave ERRORS empty.</source>
<translation>共分散ファイルは年あたりの値のものです。ERRORS を空にしてください。</translation>
</message>
<message>
<source>A file could not be read or written: {reason}. Check the path, its permissions and the free space on the disk. No output was written.</source>
<translation>ファイルを読み書きできませんでした: {reason}。パス、アクセス権、ディスクの空き容量を確認してください。出力は書き込まれていません。</translation>
</message>
<message>
<source>A file from 'Velocities from time series'. It takes the place of the stations' own sigmas.</source>
<translation>「時系列から速度を推定」で作成したファイルです。観測点自身の標準偏差の代わりに使われます。</translation>
</message>
<message>
<source>A geocoded raster in any CRS.</source>
<translation>任意の CRS のジオコード済みラスタ。</translation>
</message>
<message>
<source>A larger one gives a smoother map. By default the likeliest.</source>
<translation>大きいほど滑らかな分布図になります。デフォルトは尤度が最大の値です。</translation>
</message>
<message>
<source>A larger one smooths more; 0 fits every station. By default by cross-validation.</source>
<translation>大きいほど強く平滑化し、0ではすべての観測点に一致させます。デフォルトでは交差検証で決めます。</translation>
</message>
<message>
<source>A length for each component</source>
<translation>成分ごとの相関距離</translation>
</message>
<message>
<source>A longer one gives a smoother map. By default it is fitted.</source>
<translation>長いほど滑らかな分布図になります。デフォルトではデータから推定します。</translation>
</message>
<message>
<source>A map of faults sharpens the strain along them, and gives their rates of slip and creep. A list of volcanoes tells which of them swell or shrink.</source>
<translation>断層図を与えると断層沿いのひずみが鮮明になり、すべり速度とクリープ速度が得られます。火山の一覧を与えると、どの火山が膨張・収縮しているかがわかります。</translation>
</message>
<message>
<source>A mesh layer that the Temporal Controller plays: strain rates, sigmas and velocities.</source>
<translation>時系列コントローラで再生できるメッシュレイヤです。ひずみ速度、標準偏差、速度を含みます。</translation>
</message>
<message>
<source>A plate or a pole turns by the year. Choose the Tisserand frame, or stable stations.</source>
<translation>プレートや極の回転は年あたりの量です。Tisserand 座標系か安定な観測点を選んでください。</translation>
</message>
<message>
<source>A point at each block's pole, with its rate, its errors and the block's misfit.</source>
<translation>各ブロックのオイラー極を表すポイントです。回転速度、その誤差、ブロックのミスフィットを持ちます。</translation>
</message>
<message>
<source>A point for each time that neighbouring stations moved together: when, where, how much.</source>
<translation>近隣の観測点が一緒に動いた事象ごとに 1 ポイントです。時期、場所、大きさを示します。</translation>
</message>
<message>
<source>A point layer in any CRS, a table with longitudes and latitudes, or a velocity file. Velocities are toward true east and north, unless 'Components' says otherwise.</source>
<translation>任意の CRS のポイントレイヤ、経度と緯度を持つ表、または速度ファイル。「成分」で別に指定しない限り、速度は真東・真北方向です。</translation>
</message>
<message>
<source>A point layer in any CRS, a table with longitudes and latitudes, or a velocity file. Velocities are toward true east and north.</source>
<translation>任意のCRSのポイントレイヤ、経度と緯度を持つテーブル、または速度ファイルです。速度は真東・真北方向の成分です。</translation>
</message>
<message>
<source>A positive rate is</source>
<translation>正の速度の向き</translation>
</message>
<message>
<source>A rotation that is fitted to the stations cannot be restored from them. With {parameter}, choose the frame of a plate or a pole. The log of the run that removed it gives the pole.</source>
<translation>観測点から推定する回転は、その観測点からは復元できません。{parameter} を使う場合は、プレートまたはオイラー極の基準系を選んでください。オイラー極は、回転を除去したときのログに記録されています。</translation>
</message>
<message>
<source>A row for each method, with its errors at held-out stations and at its own.</source>
<translation>1手法につき1行で、検証用観測点と推定に使った観測点での誤差を示します。</translation>
</message>
<message>
<source>A row for each point and date, with every quantity; 'supported' is the mask's verdict.</source>
<translation>地点と日付ごとに 1 行で、すべての量を持ちます。「supported」はマスクの判定結果です。</translation>
</message>
<message>
<source>A segment ranks by the larger of its two ratios E, and a volcano by that of its own change of volume. Unseen and masked volcanoes come last, and masked ones lose their values.</source>
<translation>セグメントは2つの比Eの大きい方で、火山はそれ自体の体積変化のEで順位付けします。検知不能の火山とマスクされた火山は最後になり、マスクされた火山の値は空になります。</translation>
</message>
<message>
<source>A text file, which may be gzipped, or a spreadsheet.</source>
<translation>テキストファイル（gzip圧縮も可）またはスプレッドシートです。</translation>
</message>
<message>
<source>A track has more than {limit:,} points, which is the limit. Import it with a larger 'Spacing' (SPACING), or select a part of it.</source>
<translation>トラックの点数が上限の {limit:,} を超えています。「間隔」(SPACING) を大きくしてインポートするか、一部を選択してください。</translation>
</message>
<message>
<source>A value counts as reliable where E = |value| / σ reaches this.</source>
<translation>E = |値| / σ がこの値以上であれば、信頼できるとみなします。</translation>
</message>
<message>
<source>ABIC against knot spacing</source>
<translation>節点間隔に対するABIC</translation>
</message>
<message>
<source>ABIC against smoothing</source>
<translation>平滑化に対するABIC</translation>
</message>
<message>
<source>ABIC is least at the rough edge of its range: the spline follows every station, and its sigmas may be too small. Try a smaller 'Knot spacing' (KNOT_SPACING), or set α² (ALPHA).</source>
<translation>ABICが探索範囲の粗い側の端で最小になっています。スプラインがすべての観測点に追従しており、標準偏差が過小の可能性があります。「節点間隔」(KNOT_SPACING) を小さくするか、α² (ALPHA) を指定してください。</translation>
</message>
<message>
<source>ABIC is least at the smooth edge of its range: the data show no more than one even strain, so the map has no detail.</source>
<translation>ABICが探索範囲の滑らかな側の端で最小になっています。データからは一様なひずみしか読み取れないため、分布図に細部は現れません。</translation>
</message>
<message>
<source>Across (mm/yr)</source>
<translation>直交成分（mm/yr）</translation>
</message>
<message>
<source>Add the rotation instead</source>
<translation>回転を除去せずに加える</translation>
</message>
<message>
<source>Added to every distance, which spreads each force. By default by cross-validation.</source>
<translation>すべての距離に加算され、各力の作用を広げます。デフォルトでは交差検証で決めます。</translation>
</message>
<message>
<source>Adds that curve to the report, which takes several times as long.</source>
<translation>この曲線をレポートに追加します。処理時間は数倍になります。</translation>
</message>
<message>
<source>After:</source>
<translation>文献：</translation>
</message>
<message>
<source>All files</source>
<translation>すべてのファイル</translation>
</message>
<message>
<source>All methods are scored on the same {count} of the {total} held-out stations. At the others, these have no value: {methods}.</source>
<translation>すべての手法を、検証用観測点 {total} 点のうち同じ {count} 点で評価しています。残りの点では、次の手法に値がありません: {methods}。</translation>
</message>
<message>
<source>All series must be in one reference frame. List earthquakes and antenna changes as steps.</source>
<translation>すべての時系列は同じ基準系である必要があります。地震やアンテナ交換はステップとして指定してください。</translation>
</message>
<message>
<source>All stations</source>
<translation>すべての観測点</translation>
</message>
<message>
<source>All stations are in one place, and strain needs them spread over an area. Check the coordinates, their CRS and 'Merge distance' (MERGE_DISTANCE).</source>
<translation>すべての観測点が同じ位置にあります。ひずみを求めるには面的な分布が必要です。座標、そのCRS、「統合距離」(MERGE_DISTANCE) を確認してください。</translation>
</message>
<message>
<source>Along (mm/yr)</source>
<translation>平行成分（mm/yr）</translation>
</message>
<message>
<source>Along is positive in the direction in which the line was drawn, and across to the left of it. Give the stations too, to see how well the map follows them.</source>
<translation>平行成分は線を描いた向きが正、直交成分はその左向きが正です。観測点も指定すると、分布図が観測点にどの程度合っているかを確認できます。</translation>
</message>
<message>
<source>Along the layer's grid</source>
<translation>レイヤの座標軸方向</translation>
</message>
<message>
<source>Also between the rows of a point. By default a week, or more for a long window.</source>
<translation>各地点の行の間隔でもあります。既定は 1 週間で、時間窓が長い場合はそれ以上です。</translation>
</message>
<message>
<source>Also learnt from the data</source>
<translation>データから推定したその他の値</translation>
</message>
<message>
<source>An Euler pole turns by the year. To remove a rigid turn, use 'Change reference frame'.</source>
<translation>オイラー極の回転は年あたりの量です。剛体回転を除くには「基準系を変換」を使ってください。</translation>
</message>
<message>
<source>An offset needs {count} days on each side of its date, starting within {gap} days of it, with no other step between.</source>
<translation>オフセットには、その日付の前後それぞれに {count} 日分のデータが必要です。データは日付から {gap} 日以内に始まり、間に他のステップがあってはいけません。</translation>
</message>
<message>
<source>Analysis</source>
<translation>解析</translation>
</message>
<message>
<source>And heading (°)</source>
<translation>および進行方位 (°)</translation>
</message>
<message>
<source>Another seed gives other stations and other noise over the same true field.</source>
<translation>シードを変えると、真の場は同じまま、観測点とノイズが変わります。</translation>
</message>
<message>
<source>Area (km²)</source>
<translation>面積（km²）</translation>
</message>
<message>
<source>Around each of these places the stations move outward (positive speed) or inward, as over a volcano or a pumped aquifer. The peak of strain lies between stations, and rests on the shape of a buried point source. Check that the place has such a cause.</source>
<translation>これらの場所の周囲では、火山や揚水中の帯水層の上のように、観測点が外向き（速さが正）または内向きに動いています。ひずみのピークは観測点の間にあり、地下の点力源による変形の形を仮定して求めたものです。その場所にそのような原因があるか確認してください。</translation>
</message>
<message>
<source>As Chen et al. do. The components then stay east and north, and LENGTH is the east's.</source>
<translation>Chen らの方法です。成分は東と北のままとなり、LENGTH は東成分の値になります。</translation>
</message>
<message>
<source>As one setting changes</source>
<translation>1つの設定を変えた場合</translation>
</message>
<message>
<source>As used, minus the rotation</source>
<translation>使用したモデル（回転を除去）</translation>
</message>
<message>
<source>At a quiet volcano a source of ordinary size would have been seen. At an unseen one it would not, so nothing is known of it. Where stations nearby were discounted, a volcano may move more than is shown: look at those stations.</source>
<translation>静穏な火山では、通常の規模の力源があれば検知されたはずです。検知不能の火山では検知できないため、何もわかりません。近くの観測点の重みが下げられた火山は、表示より大きく動いている可能性があります。それらの観測点を確認してください。</translation>
</message>
<message>
<source>At each place, fits a velocity and a uniform strain to the stations around it, the nearer ones counting more (Shen et al. 1996, 2015). Its sigmas are formal: they ignore misfit.</source>
<translation>各地点で、近い観測点ほど重みを大きくして、周囲の観測点に速度と一様なひずみを当てはめます（Shen et al. 1996, 2015）。標準偏差は形式誤差であり、ミスフィットを考慮しません。</translation>
</message>
<message>
<source>At held-out stations (mm/yr)</source>
<translation>検証用観測点での誤差（mm/yr）</translation>
</message>
<message>
<source>At the centre</source>
<translation>中心の値</translation>
</message>
<message>
<source>At the nodes of the axes. The arrows leave out the network's rigid rotation.</source>
<translation>主ひずみ軸と同じ格子点での値です。矢印は観測網の剛体回転を除いて描かれます。</translation>
</message>
<message>
<source>Away from the satellite</source>
<translation>衛星から遠ざかる</translation>
</message>
<message>
<source>Azimuth</source>
<translation>方位角</translation>
</message>
<message>
<source>Azimuth of the first component (degrees)</source>
<translation>第1成分の方位角（度）</translation>
</message>
<message>
<source>Bands rel_dilat and rel_shear. Drawn as a veil over the cells of unreliable dilatation.</source>
<translation>バンドは rel_dilat と rel_shear です。面積ひずみ速度の信頼性が低いセルを半透明に覆って表示します。</translation>
</message>
<message>
<source>Bands rel_dilat and rel_shear. Each is drawn as a veil over the unreliable cells of its map.</source>
<translation>バンドは rel_dilat と rel_shear です。それぞれ、対応する図の信頼性が低いセルを半透明に覆って表示します。</translation>
</message>
<message>
<source>Bands s_dilat and s_shear.</source>
<translation>バンドは s_dilat と s_shear です。</translation>
</message>
<message>
<source>Bands stretch1, stretch2, azimuth, scale, gamma, gamma_az, rotation, and their sigmas.</source>
<translation>バンドは stretch1、stretch2、azimuth、scale、gamma、gamma_az、rotation とそれらの標準偏差です。</translation>
</message>
<message>
<source>Bands vu and s_vu, up positive, from the stations' vertical rates and from InSAR.</source>
<translation>バンド vu と s_vu（上向きが正）。観測点の上下速度と InSAR から求めます。</translation>
</message>
<message>
<source>Best method</source>
<translation>最良の手法</translation>
</message>
<message>
<source>Bias</source>
<translation>バイアス</translation>
</message>
<message>
<source>Block</source>
<translation>ブロック</translation>
</message>
<message>
<source>Block {name}</source>
<translation>ブロック {name}</translation>
</message>
<message>
<source>Blocks: {count}. They remove {share:.0%} of the misfit of a single rotation.</source>
<translation>ブロック数: {count}。単一の回転の場合に比べ、ミスフィットが {share:.0%} 減少します。</translation>
</message>
<message>
<source>Both '{first}' and '{second}' could be the position. Remove or rename one, or give 'Column order' (COLUMNS).</source>
<translation>「{first}」と「{second}」のどちらも位置の可能性があります。一方を削除するか名前を変えるか、「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>Both '{first}' and '{second}' could be the {role}. Choose one with {parameter}, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>「{first}」と「{second}」のどちらも{role}の可能性があります。{parameter} で一方を選ぶか、「速度をインポート」で「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>By default around the cells that have a value.</source>
<translation>既定では値のあるセルを囲む範囲です。</translation>
</message>
<message>
<source>By default that of the run that made the field.</source>
<translation>既定では、その場を作成した実行の値です。</translation>
</message>
<message>
<source>By default the input's. Values refer to true east and north whatever the CRS.</source>
<translation>デフォルトは入力のCRSです。CRSに関係なく、値は真東・真北を基準とします。</translation>
</message>
<message>
<source>By default the number after which a further block explains much less.</source>
<translation>デフォルトは、それ以上ブロックを増やしても改善が大幅に小さくなる数です。</translation>
</message>
<message>
<source>By default the one that best predicts a station left out. 1 fits only a uniform strain.</source>
<translation>デフォルトは、除外した観測点を最もよく予測する値です。1では一様なひずみしか得られません。</translation>
</message>
<message>
<source>By default the raster's.</source>
<translation>既定ではラスタの名前。</translation>
</message>
<message>
<source>By the column '{column}', some rows are displacements and others are not. Keep one kind.</source>
<translation>列「{column}」によると、変位の行とそうでない行が混在しています。どちらか一方だけにしてください。</translation>
</message>
<message>
<source>Cancelled. No output was written.</source>
<translation>キャンセルされました。出力は書き込まれていません。</translation>
</message>
<message>
<source>Cell size (in units of the output CRS)</source>
<translation>セルサイズ（出力CRSの単位）</translation>
</message>
<message>
<source>Cells</source>
<translation>セル数</translation>
</message>
<message>
<source>Cells between axes</source>
<translation>主ひずみ軸の間隔（セル数）</translation>
</message>
<message>
<source>Cells with E ≥ {threshold:g}, of the {count:,} that have a value</source>
<translation>値のある {count:,} セルのうち、E ≥ {threshold:g} のセル</translation>
</message>
<message>
<source>Cells with reliable dilatation (%)</source>
<translation>面積ひずみ速度が信頼できるセル（%）</translation>
</message>
<message>
<source>Chance seldom reaches a score of 1, so doubt an event that is near it</source>
<translation>偶然にスコアが 1 に達することはまれです。1 に近いイベントは疑ってください</translation>
</message>
<message>
<source>Change reference frame</source>
<translation>基準系を変換</translation>
</message>
<message>
<source>Check of the error bars: leave-one-out residuals within their predicted sigma (%)</source>
<translation>誤差の検証: 一点抜き残差が予測標準偏差の範囲に収まる割合（%）</translation>
</message>
<message>
<source>Check points</source>
<translation>チェックポイント</translation>
</message>
<message>
<source>Checkerboard</source>
<translation>チェッカーボード</translation>
</message>
<message>
<source>Choose by ABIC</source>
<translation>ABICで選択</translation>
</message>
<message>
<source>Choose from the data</source>
<translation>データから選択</translation>
</message>
<message>
<source>Choose it to let vertical rates fix the depth of volcanoes' sources. For InSAR and for the map of vertical motion it is recognised by its name.</source>
<translation>選ぶと、上下速度で火山の変動源の深さを決めます。InSAR と上下変動図では名前から認識されます。</translation>
</message>
<message>
<source>Choose one only if the file is not recognised, or can be read in two ways.</source>
<translation>ファイルが認識されない場合や、2通りに読める場合にのみ選んでください。</translation>
</message>
<message>
<source>Choose the grid for velocities along the x and y axes of a projected layer.</source>
<translation>速度が投影レイヤの x 軸と y 軸に沿う場合は、座標軸方向を選んでください。</translation>
</message>
<message>
<source>Cite the method, and those who made the velocities.</source>
<translation>手法と、速度データの作成者を引用してください。</translation>
</message>
<message>
<source>Closing</source>
<translation>閉合</translation>
</message>
<message>
<source>Closing, not reliable</source>
<translation>閉合（信頼性低）</translation>
</message>
<message>
<source>Cluster stations into blocks</source>
<translation>観測点をブロックにクラスタリング</translation>
</message>
<message>
<source>Coasts</source>
<translation>海岸線</translation>
</message>
<message>
<source>Collocation with a power of r² + δ² in the place of the covariance (Chen et al. 2016). The report compares the six powers and gives the network's Euler vector.</source>
<translation>共分散の代わりに r² + δ² のべき乗を用いるコロケーションです（Chen et al. 2016）。レポートでは6種類の指数を比較し、観測網のオイラーベクトルを示します。</translation>
</message>
<message>
<source>Colour bar</source>
<translation>カラーバー</translation>
</message>
<message>
<source>Column order</source>
<translation>列の順序</translation>
</message>
<message>
<source>Columns taken: {columns}.</source>
<translation>使用した列: {columns}。</translation>
</message>
<message>
<source>Compare strain-rate methods</source>
<translation>ひずみ速度の推定手法を比較</translation>
</message>
<message>
<source>Component</source>
<translation>成分</translation>
</message>
<message>
<source>Components</source>
<translation>成分</translation>
</message>
<message>
<source>Contraction</source>
<translation>短縮</translation>
</message>
<message>
<source>Contraction, not reliable</source>
<translation>短縮（信頼性低）</translation>
</message>
<message>
<source>Coordinates</source>
<translation>座標</translation>
</message>
<message>
<source>Correlated noise (mm/yr)</source>
<translation>相関ノイズ (mm/yr)</translation>
</message>
<message>
<source>Correlation</source>
<translation>相関係数</translation>
</message>
<message>
<source>Correlation length (km)</source>
<translation>相関距離（km）</translation>
</message>
<message>
<source>Correlation length of strain (km)</source>
<translation>ひずみの相関距離（km）</translation>
</message>
<message>
<source>Correlation length, north (km)</source>
<translation>相関距離、北（km）</translation>
</message>
<message>
<source>Correlation of {first} and {second}</source>
<translation>{first} と {second} の相関係数</translation>
</message>
<message>
<source>Couples the components: −1 not at all, 1 as in an incompressible sheet.</source>
<translation>成分間の結合の強さです。−1では結合せず、1では非圧縮性の板と同じになります。</translation>
</message>
<message>
<source>Covariance</source>
<translation>共分散</translation>
</message>
<message>
<source>Covariance (mm²/yr²)</source>
<translation>共分散（mm²/yr²）</translation>
</message>
<message>
<source>Covariance between stations</source>
<translation>観測点間の共分散</translation>
</message>
<message>
<source>Covariance function</source>
<translation>共分散関数</translation>
</message>
<message>
<source>Covariance of the component at azimuth {azimuth:.0f}°</source>
<translation>方位角 {azimuth:.0f}° の成分の共分散</translation>
</message>
<message>
<source>Coverage weight</source>
<translation>観測点配置の重み</translation>
</message>
<message>
<source>Credit</source>
<translation>出典</translation>
</message>
<message>
<source>Creep</source>
<translation>クリープ</translation>
</message>
<message>
<source>Cross-validation needs at least 2 folds. Raise 'Folds' (FOLDS).</source>
<translation>交差検証には2分割以上が必要です。「分割数」(FOLDS) を大きくしてください。</translation>
</message>
<message>
<source>Cut off</source>
<translation>打ち切る</translation>
</message>
<message>
<source>Cuts fault lines into segments, and resolves the strain rate across and along each.</source>
<translation>断層線をセグメントに分割し、ひずみ速度を各セグメントに直交する成分と沿う成分に分解します。</translation>
</message>
<message>
<source>D grows at each place until the stations weigh this much together. Each counts once, so VISR's 24 is 12 here. By default chosen by leaving out one station at a time.</source>
<translation>各地点で、観測点の重みの合計がこの値になるまで D を大きくします。各観測点を1回だけ数えるため、VISRの24はここでは12です。デフォルトでは一点抜き交差検証で決めます。</translation>
</message>
<message>
<source>Damping</source>
<translation>ダンピング</translation>
</message>
<message>
<source>Date of an earthquake</source>
<translation>地震の日付</translation>
</message>
<message>
<source>Days</source>
<translation>日数</translation>
</message>
<message>
<source>Days between maps</source>
<translation>地図の間隔（日）</translation>
</message>
<message>
<source>Decay with distance</source>
<translation>距離減衰</translation>
</message>
<message>
<source>Decorrelate the components</source>
<translation>成分を無相関化する</translation>
</message>
<message>
<source>Deflating</source>
<translation>収縮</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>自由度</translation>
</message>
<message>
<source>Degrees or metres, as the output CRS has. By default a round size from the station spacing.</source>
<translation>出力CRSに応じて度またはメートルです。デフォルトは観測点間隔から決めた切りのよい大きさです。</translation>
</message>
<message>
<source>Degrees, or a word such as dextral.</source>
<translation>度、または dextral などの語。</translation>
</message>
<message>
<source>Degrees.</source>
<translation>単位は度。</translation>
</message>
<message>
<source>Depth (km)</source>
<translation>深さ（km）</translation>
</message>
<message>
<source>Detect</source>
<translation>自動判定</translation>
</message>
<message>
<source>Detection limit (10⁶ m³/yr)</source>
<translation>検知限界（10⁶ m³/yr）</translation>
</message>
<message>
<source>Detection takes the band's unit, or tells m/yr from mm/yr by size.</source>
<translation>自動判定はバンドの単位を使うか、大きさから m/yr と mm/yr を見分けます。</translation>
</message>
<message>
<source>Differs from its neighbours' prediction by {east:+g} mm/yr east and {north:+g} north, which is {surprise:.1f} sigmas; the limit is {limit:g}.</source>
<translation>近傍の観測点からの予測との差は、東向きに {east:+g} mm/yr、北向きに {north:+g} mm/yr で、{surprise:.1f} σ に相当します。しきい値は {limit:g} です。</translation>
</message>
<message>
<source>Dilatation</source>
<translation>面積ひずみ速度</translation>
</message>
<message>
<source>Dilatation (nanostrain/yr)</source>
<translation>面積ひずみ速度（nanostrain/yr）</translation>
</message>
<message>
<source>Dilatation in squares of {side:g} km, which is a wavelength of {wavelength:g} km</source>
<translation>一辺 {side:g} km（波長 {wavelength:g} km）の格子の面積ひずみ速度</translation>
</message>
<message>
<source>Dilatation is reliable in {percent:.0f}% of the {count:,} cells that have a value.</source>
<translation>値のある {count:,} セルのうち {percent:.0f}% で、面積ひずみ速度が信頼できます。</translation>
</message>
<message>
<source>Dilatation is reliable over {dilatation:.0f}% of the map, and shear over {shear:.0f}%. Elsewhere the ground is quiet, or the stations are too few to tell.</source>
<translation>面積ひずみ速度は図の {dilatation:.0f}%、せん断ひずみ速度は {shear:.0f}% で信頼できます。それ以外の場所は、変動が小さいか、観測点が少なく判断できません。</translation>
</message>
<message>
<source>Dilatation on {date}, veiled where E &lt; 2</source>
<translation>{date} の面積ひずみ速度（E &lt; 2 の場所は淡く表示）</translation>
</message>
<message>
<source>Dip</source>
<translation>傾斜角</translation>
</message>
<message>
<source>Dip direction</source>
<translation>傾斜方向</translation>
</message>
<message>
<source>Discounted</source>
<translation>重みを下げた数</translation>
</message>
<message>
<source>Discounted stations</source>
<translation>重みを下げた観測点</translation>
</message>
<message>
<source>Discounted stations ({count}): {names}.</source>
<translation>重みを下げた観測点（{count} 点）: {names}。</translation>
</message>
<message>
<source>Discounted stations, the worst first</source>
<translation>重みを下げた観測点（不整合の大きい順）</translation>
</message>
<message>
<source>Distance (km)</source>
<translation>距離（km）</translation>
</message>
<message>
<source>Distance along the line (km)</source>
<translation>測線に沿った距離（km）</translation>
</message>
<message>
<source>Drawn as arrows with error ellipses.</source>
<translation>誤差楕円付きの矢印で表示します。</translation>
</message>
<message>
<source>Drawn by GNSS Strain from {name}.</source>
<translation>{name} から GNSS Strain で作図。</translation>
</message>
<message>
<source>Drawn with a reference cross.</source>
<translation>基準の十字とともに描きます。</translation>
</message>
<message>
<source>E &lt; {threshold:g}: not reliable</source>
<translation>E &lt; {threshold:g}: 信頼性低</translation>
</message>
<message>
<source>E ≥ {threshold:g}: reliable</source>
<translation>E ≥ {threshold:g}: 信頼できる</translation>
</message>
<message>
<source>ERRORS is not written: only the plain line gives a covariance between stations.</source>
<translation>ERRORS は書き込まれません。観測点間の共分散が得られるのは直線近似だけです。</translation>
</message>
<message>
<source>Each group of stations is fitted alone. A place belongs to its nearest station's.</source>
<translation>観測点のグループごとに別々に推定します。各地点は最寄りの観測点のグループに属します。</translation>
</message>
<message>
<source>Each kernel of mqcollocation</source>
<translation>mqcollocation のカーネルごと</translation>
</message>
<message>
<source>Each line is cut into equal segments that are no longer than this.</source>
<translation>各線を、この長さ以下の等長のセグメントに分割します。</translation>
</message>
<message>
<source>Each listed volcano inside the mask, and each source found elsewhere, with its state.</source>
<translation>マスク内にある一覧の各火山と、それ以外の場所で見つかった各力源、およびその状態。</translation>
</message>
<message>
<source>Each of the {stations} stations was held out once, in one of {folds} folds. Every method chose its settings afresh for each fold, without the stations held out.</source>
<translation>{stations} 点の観測点を {folds} 分割し、各観測点を1回ずつ検証用に除外しました。どの手法も、分割ごとに検証用観測点を使わずに設定を選び直しています。</translation>
</message>
<message>
<source>Each station is held out in turn. A kernel with small internal residuals but large held-out ones follows the noise. Left to choose, the method takes the least mean length of held-out error.</source>
<translation>各観測点を順に検証用に除外します。内部残差が小さく検証残差が大きいカーネルは、ノイズに追従しています。自動選択では、検証誤差ベクトルの平均長が最小のものを選びます。</translation>
</message>
<message>
<source>Each station is predicted from all the others. The smoothness was learnt with it, so the check is a little kind, and it cannot see strain that lies wholly between stations.</source>
<translation>各観測点を他のすべての観測点から予測します。滑らかさはその観測点も含めて推定しているため、この検証はやや甘くなります。また、観測点の間に完全に収まるひずみは検出できません。</translation>
</message>
<message>
<source>Each station's jump at that date. Every algorithm takes them as displacements.</source>
<translation>その日付における各観測点の跳びです。どのアルゴリズムも変位として扱います。</translation>
</message>
<message>
<source>Each track's cells, where los = los_fit + ramp + res. A low weight shows a discounted cell.</source>
<translation>各トラックのセル。los = los_fit + ramp + res です。weight が小さいのは重みを下げたセルです。</translation>
</message>
<message>
<source>Each with its reason, and its residual from the neighbours' prediction.</source>
<translation>棄却の理由と、近傍の観測点からの予測に対する残差を持ちます。</translation>
</message>
<message>
<source>Each zone with its moment rate, the magnitude of a century of it, and its masked share.</source>
<translation>各領域のモーメントレート、その100年分に相当するマグニチュード、マスクされた割合です。</translation>
</message>
<message>
<source>East</source>
<translation>東西</translation>
</message>
<message>
<source>East RMS</source>
<translation>東西 RMS</translation>
</message>
<message>
<source>East max</source>
<translation>東西 最大</translation>
</message>
<message>
<source>East mean</source>
<translation>東西 平均</translation>
</message>
<message>
<source>East min</source>
<translation>東西 最小</translation>
</message>
<message>
<source>East sigma</source>
<translation>東向き速度の標準偏差</translation>
</message>
<message>
<source>East velocity</source>
<translation>東向き速度</translation>
</message>
<message>
<source>Empirical</source>
<translation>経験値</translation>
</message>
<message>
<source>Empirical covariance</source>
<translation>経験共分散</translation>
</message>
<message>
<source>Equal</source>
<translation>等重み</translation>
</message>
<message>
<source>Equal rates</source>
<translation>速度が等しい線</translation>
</message>
<message>
<source>Error at each station when it is left out</source>
<translation>各観測点を除外したときのその点での誤差</translation>
</message>
<message>
<source>Error ellipse (1σ), long semi-axis</source>
<translation>誤差楕円（1σ）の長半径</translation>
</message>
<message>
<source>Error ellipse (1σ), short semi-axis</source>
<translation>誤差楕円（1σ）の短半径</translation>
</message>
<message>
<source>Error ellipse, azimuth of the long axis</source>
<translation>誤差楕円の長軸の方位角</translation>
</message>
<message>
<source>Errors</source>
<translation>誤差</translation>
</message>
<message>
<source>Errors of the methods (mm/yr)</source>
<translation>各手法の誤差（mm/yr）</translation>
</message>
<message>
<source>Errors of {method} at held-out stations</source>
<translation>検証用観測点での {method} の誤差</translation>
</message>
<message>
<source>Euler pole</source>
<translation>オイラー極</translation>
</message>
<message>
<source>Euler poles of the blocks</source>
<translation>各ブロックのオイラー極</translation>
</message>
<message>
<source>Euler vector of the trend</source>
<translation>トレンドのオイラーベクトル</translation>
</message>
<message>
<source>Even the best method misses the check points by {bias:.3g} mm/yr in one direction. Check that they have the stations' reference frame and units.</source>
<translation>最良の手法でも、チェックポイントから一方向に {bias:.3g} mm/yr ずれています。チェックポイントの基準系と単位が観測点と同じか確認してください。</translation>
</message>
<message>
<source>Every cell of {parameter} is masked. Check its extent and mask.</source>
<translation>{parameter} のすべてのセルがマスクされています。範囲とマスクを確認してください。</translation>
</message>
<message>
<source>Every file in it is read, and known by its content.</source>
<translation>フォルダ内のすべてのファイルを読み込み、内容から形式を判定します。</translation>
</message>
<message>
<source>Every method chooses its own settings, and never sees the stations that it is tested on. The report says whether the winner's lead is more than chance. Given faults, 'adaptive' is tested with and without them, and the report says whether they helped.</source>
<translation>各手法は設定を自ら選び、検証に使う観測点を見ることはありません。レポートには、最良の手法の差が偶然を超えるかどうかが示されます。断層を与えると 'adaptive' を断層あり・なしで検証し、断層が役立ったかを示します。</translation>
</message>
<message>
<source>Every quantity, a band each. Profiles, strain on faults and moment rates are made from it.</source>
<translation>すべての量を1バンドずつ格納します。断面、断層上のひずみ速度、モーメントレートはこれから計算します。</translation>
</message>
<message>
<source>Every row and field, the clearest signal first.</source>
<translation>すべての行とフィールド。明瞭なシグナルから順に並びます。</translation>
</message>
<message>
<source>Every station is also a check point, so none is left to fit. Give other stations as 'Check points' (CHECKPOINTS), or leave that empty to cross-validate.</source>
<translation>すべての観測点がチェックポイントでもあるため、推定に使える点が残りません。「チェックポイント」(CHECKPOINTS) に別の観測点を指定するか、空欄にして交差検証を行ってください。</translation>
</message>
<message>
<source>Every station with its other attributes and its 'block'; 1 is the largest.</source>
<translation>すべての観測点です。他の属性と「block」を持ち、1が最大のブロックです。</translation>
</message>
<message>
<source>Every station, with its other attributes. The old velocities get the prefix in_.</source>
<translation>すべての観測点です。他の属性も保持します。元の速度には接頭辞 in_ が付きます。</translation>
</message>
<message>
<source>Every triangle is thinner than {angle:g}° or crosses empty ground. Lower 'Smallest angle' (MIN_ANGLE); 0 masks none.</source>
<translation>すべての三角形が、最小角 {angle:g}° 未満か、観測点の空白域をまたいでいます。「最小角」(MIN_ANGLE) を小さくしてください。0にするとマスクしません。</translation>
</message>
<message>
<source>Exact interpolation</source>
<translation>厳密補間</translation>
</message>
<message>
<source>Example network (synthetic)</source>
<translation>サンプル観測網（合成データ）</translation>
</message>
<message>
<source>Expected</source>
<translation>期待値</translation>
</message>
<message>
<source>Exponent</source>
<translation>指数</translation>
</message>
<message>
<source>Exponent of the kernel</source>
<translation>カーネルの指数</translation>
</message>
<message>
<source>Extension</source>
<translation>伸長</translation>
</message>
<message>
<source>Extension, not reliable</source>
<translation>伸長（信頼性低）</translation>
</message>
<message>
<source>Extent</source>
<translation>範囲</translation>
</message>
<message>
<source>External: observed − predicted at held-out stations (mm/yr)</source>
<translation>外部残差: 検証用観測点での観測値 − 予測値（mm/yr）</translation>
</message>
<message>
<source>Factor by which the formal errors were widened</source>
<translation>形式誤差の拡大倍率</translation>
</message>
<message>
<source>Factor on the stated sigmas</source>
<translation>記載された標準偏差に掛ける係数</translation>
</message>
<message>
<source>Fastest creep</source>
<translation>最大クリープ速度</translation>
</message>
<message>
<source>Fault</source>
<translation>断層</translation>
</message>
<message>
<source>Fault segments ranked by E</source>
<translation>Eで順位付けした断層セグメント</translation>
</message>
<message>
<source>Fault segments, or strain at volcanoes</source>
<translation>断層セグメント、または火山でのひずみ</translation>
</message>
<message>
<source>Fault slip rates (mm/yr)</source>
<translation>断層すべり速度（mm/yr）</translation>
</message>
<message>
<source>Faults</source>
<translation>断層</translation>
</message>
<message>
<source>Faults that are no line on the Earth are not fitted: rows {rows}.</source>
<translation>地球上の線でない断層は当てはめません: 行 {rows}。</translation>
</message>
<message>
<source>Faults, volcanoes, stations or the like, drawn over the map. The first lies on top.</source>
<translation>図に重ねる断層、火山、観測点などです。最初のものが最前面になります。</translation>
</message>
<message>
<source>Faults, ± 1σ</source>
<translation>断層、± 1σ</translation>
</message>
<message>
<source>Figure</source>
<translation>図</translation>
</message>
<message>
<source>Finds slow slip and other transient motion in daily positions, and maps it by date.</source>
<translation>日々の座標からスロースリップなどの非定常変動を検出し、日付ごとに地図化します。</translation>
</message>
<message>
<source>Finds which method best predicts stations that it has not seen, and where the maps disagree.</source>
<translation>推定に使っていない観測点を最もよく予測する手法と、分布図が食い違う場所を調べます。</translation>
</message>
<message>
<source>Finite deformation</source>
<translation>有限変形</translation>
</message>
<message>
<source>Finite deformation (shear γ)</source>
<translation>有限変形（せん断 γ）</translation>
</message>
<message>
<source>First date</source>
<translation>開始日</translation>
</message>
<message>
<source>Fit</source>
<translation>当てはめ</translation>
</message>
<message>
<source>Fit the covariance by</source>
<translation>共分散の推定方法</translation>
</message>
<message>
<source>Fits a smooth spline to the velocities, with one smoothness for the whole map chosen by Akaike's Bayesian information criterion (Okazaki, Fukahata and Nishimura 2021).</source>
<translation>速度に滑らかなスプラインを当てはめます。滑らかさは全域で共通で、赤池ベイズ情報量規準により決めます（Okazaki, Fukahata and Nishimura 2021）。</translation>
</message>
<message>
<source>Fits both components at once, as the response of an elastic sheet to forces at the stations (Sandwell and Wessel 2016). It is the method of GMT's gpsgridder, in verde's form.</source>
<translation>観測点に加えた力に対する弾性板の応答として、両成分を同時に当てはめます（Sandwell and Wessel 2016）。GMTの gpsgridder の手法を、verde の定式化で用います。</translation>
</message>
<message>
<source>Fits each component as a sum of cones about the stations, with the regularisation that best predicts a station left out (Peng et al. 2019), or of Hardy's fewer, rounded cones.</source>
<translation>各成分を、観測点を中心とする円錐の和として、除外した観測点を最もよく予測する正則化で当てはめます（Peng et al. 2019）。より少数の、先端を丸めたHardyの円錐の和も使えます。</translation>
</message>
<message>
<source>Fits one rigid rotation to the stations: its pole, its rate and their errors.</source>
<translation>観測点に単一の剛体回転を当てはめ、オイラー極、回転速度、それらの誤差を求めます。</translation>
</message>
<message>
<source>Fitted</source>
<translation>推定値</translation>
</message>
<message>
<source>Fitted velocities (mm/yr)</source>
<translation>推定速度（mm/yr）</translation>
</message>
<message>
<source>Folder of series</source>
<translation>時系列のフォルダ</translation>
</message>
<message>
<source>Folder to keep the results in</source>
<translation>結果を保存するフォルダ</translation>
</message>
<message>
<source>Folds</source>
<translation>分割数</translation>
</message>
<message>
<source>For a fit, stations this close become their weighted mean, with the best one's sigma. The default shrinks for a network so small that it would join distinct marks.</source>
<translation>フィッティングでは、この距離以内の観測点を重み付き平均にまとめ、最良の観測点の標準偏差を使います。別々の標点を統合してしまうほど小さな観測網では、既定値は縮小されます。</translation>
</message>
<message>
<source>For a table without geometry, in degrees. Left empty, it is recognised by its name.</source>
<translation>ジオメトリのないテーブル用で、単位は度です。空欄の場合は列名から判定します。</translation>
</message>
<message>
<source>For series that state none: NGL's DataHoldings.txt, or a table of name, lon and lat.</source>
<translation>座標の記載がない時系列用です。NGLの DataHoldings.txt、または name、lon、lat のテーブルを指定します。</translation>
</message>
<message>
<source>For the frame of a plate: {codes}.</source>
<translation>プレートの基準系で使います: {codes}。</translation>
</message>
<message>
<source>For the frame of a pole. A positive rate is anticlockwise.</source>
<translation>オイラー極の基準系で使います。回転速度は反時計回りが正です。</translation>
</message>
<message>
<source>For the frame of stable stations: polygons around them.</source>
<translation>安定な観測点の基準系で使います。それらの観測点を囲むポリゴンです。</translation>
</message>
<message>
<source>For the output 'Offsets'. It is also a step of every station.</source>
<translation>出力「オフセット」に使います。すべての観測点のステップにもなります。</translation>
</message>
<message>
<source>For volcanoes: that output of the same run.</source>
<translation>火山の場合: 同じ実行のその出力。</translation>
</message>
<message>
<source>Forced to zero</source>
<translation>ゼロに固定する</translation>
</message>
<message>
<source>Forcing the field to zero invents strain around the network, as the paper shows.</source>
<translation>場をゼロに固定すると、論文が示すとおり観測網の周囲に見かけのひずみが生じます。</translation>
</message>
<message>
<source>Form</source>
<translation>方式</translation>
</message>
<message>
<source>Format</source>
<translation>形式</translation>
</message>
<message>
<source>Format: {format}.</source>
<translation>形式: {format}。</translation>
</message>
<message>
<source>Frame</source>
<translation>基準系</translation>
</message>
<message>
<source>From 'Strain on faults', or 'Strain at points' of a run whose points were its volcanoes.</source>
<translation>「断層上のひずみ速度」の出力、または火山を評価点とした実行の「指定地点のひずみ速度」。</translation>
</message>
<message>
<source>From a velocity file to strain maps</source>
<translation>速度ファイルからひずみ速度分布図を作成</translation>
</message>
<message>
<source>From the vertical at the ground: a number, or the name or path of a raster.</source>
<translation>地表での鉛直からの角度。数値、またはラスタの名前かパス。</translation>
</message>
<message>
<source>From the world map that comes with QGIS.</source>
<translation>QGIS に付属の世界地図を使います。</translation>
</message>
<message>
<source>From time series to strain maps</source>
<translation>時系列からひずみ速度分布図を作成</translation>
</message>
<message>
<source>From {name}, by the method '{method}' of GNSS Strain {version}.</source>
<translation>{name} から、GNSS Strain {version} の手法「{method}」で算出。</translation>
</message>
<message>
<source>Full field</source>
<translation>全成分の場</translation>
</message>
<message>
<source>Full field (mm/yr, nanostrain/yr)</source>
<translation>全成分の場（mm/yr、nanostrain/yr）</translation>
</message>
<message>
<source>GNSS Strain needs the Python package {name}, which this QGIS lacks. Install python3-{name} with the system's package manager or OSGeo4W Setup, then restart QGIS.</source>
<translation>GNSS Strain にはPythonパッケージ {name} が必要ですが、このQGISにはありません。システムのパッケージマネージャまたは OSGeo4W Setup で python3-{name} をインストールし、QGISを再起動してください。</translation>
</message>
<message>
<source>GNSS Strain needs {name} {needed} or newer, and found {found}. Update that Python package, or install a newer QGIS.</source>
<translation>GNSS Strain には {name} {needed} 以降が必要ですが、見つかったのは {found} です。その Python パッケージを更新するか、新しい QGIS をインストールしてください。</translation>
</message>
<message>
<source>GNSS observations or orbits</source>
<translation>GNSSの観測データまたは軌道データ</translation>
</message>
<message>
<source>Gaussian</source>
<translation>ガウス型</translation>
</message>
<message>
<source>Generalisation error against the number of nodes</source>
<translation>ノード数に対する汎化誤差</translation>
</message>
<message>
<source>Generalisation error against the smoothing factor</source>
<translation>平滑化係数に対する汎化誤差</translation>
</message>
<message>
<source>Generalisation error against λ, east</source>
<translation>λ に対する汎化誤差（東西）</translation>
</message>
<message>
<source>Generalisation error against λ, north</source>
<translation>λ に対する汎化誤差（南北）</translation>
</message>
<message>
<source>Geodetic against geologic rates</source>
<translation>測地学的速度と地質学的速度の比較</translation>
</message>
<message>
<source>Geodetic slip rate (mm/yr)</source>
<translation>測地学的すべり速度（mm/yr）</translation>
</message>
<message>
<source>Geologic</source>
<translation>地質学的速度</translation>
</message>
<message>
<source>Geologic slip rate (mm/yr)</source>
<translation>地質学的すべり速度（mm/yr）</translation>
</message>
<message>
<source>Gets every output, styled, with the report, the settings and layers.qlr, which loads them all.</source>
<translation>スタイル付きのすべての出力、レポート、設定、およびそれらをまとめて読み込む layers.qlr を保存します。</translation>
</message>
<message>
<source>Give it the same input as the map. Strain of a shorter wavelength than the result is smoothed away. The report shows a checkerboard, and what comes back of it.</source>
<translation>地図と同じ入力を与えてください。結果より波長の短いひずみは平滑化されて失われます。レポートにはチェッカーボードとその復元結果を示します。</translation>
</message>
<message>
<source>Give its stations to any strain-rate algorithm, and compare the map with the true field.</source>
<translation>この観測点を任意のひずみ速度アルゴリズムに入力し、得られた分布図を真の場と比べてください。</translation>
</message>
<message>
<source>Give the direction to the satellite either as three rasters, as LiCSAR does, or as an incidence and a heading. All rasters must have the same cells. Import each track on its own.</source>
<translation>衛星への方向は、LiCSAR のように 3 つのラスタで、または入射角と進行方位で指定します。すべてのラスタのセルは同じでなければなりません。トラックは 1 つずつインポートしてください。</translation>
</message>
<message>
<source>Give the field 'block' to a strain-rate algorithm to fit each block on its own. The strain on the boundaries between blocks is then left out of the map.</source>
<translation>フィールド「block」をひずみ速度アルゴリズムに指定すると、ブロックごとに別々に推定します。その場合、ブロック境界のひずみは分布図に含まれません。</translation>
</message>
<message>
<source>Give the line of sight in one way: either all of EAST, NORTH and UP, or both INCIDENCE and HEADING.</source>
<translation>視線方向は一方の方法で指定してください。EAST、NORTH、UP のすべて、または INCIDENCE と HEADING の両方です。</translation>
</message>
<message>
<source>Gives each group of stations its own Tisserand frame.</source>
<translation>観測点のグループごとに、別々のティスラン基準系を設定します。</translation>
</message>
<message>
<source>Gives one uniform strain to each triangle of stations, with sigmas from its corners. Nothing is smoothed, so every blunder shows. Slivers and triangles across empty ground are masked.</source>
<translation>観測点を結ぶ三角形ごとに一様なひずみを求め、頂点から標準偏差を計算します。平滑化しないため、異常値がすべて現れます。細長い三角形と、観測点の空白域をまたぐ三角形はマスクされます。</translation>
</message>
<message>
<source>Gives the north component a length of its own. By default it is fitted.</source>
<translation>北成分に独自の相関距離を与えます。デフォルトでは推定します。</translation>
</message>
<message>
<source>Gives the stretches, shear, change of scale and rotation between two epochs, with their sigmas (Biagi and Dermanis). Unlike strain, they stay true for a large deformation or turn.</source>
<translation>2 時期の間の伸び、せん断、縮尺の変化、回転をその標準偏差とともに求めます（Biagi and Dermanis）。ひずみと異なり、大きな変形や回転でも正しい値になります。</translation>
</message>
<message>
<source>Gives velocity along and across a line, dilatation and shear, each with its sigma.</source>
<translation>測線に平行・直交する速度、面積ひずみ速度、最大せん断ひずみ速度を、それぞれの標準偏差とともに求めます。</translation>
</message>
<message>
<source>Grey veils the cells where E = |value| / σ is under {threshold:g}.</source>
<translation>E = |値| / σ が {threshold:g} 未満のセルは灰色で覆われています。</translation>
</message>
<message>
<source>Grid: {columns} × {rows} cells of {cell:g} in {crs}.</source>
<translation>グリッド: {columns} × {rows} セル、セルサイズ {cell:g}、{crs}。</translation>
</message>
<message>
<source>Groups the stations into contiguous blocks that each rotate as one, and gives their poles.</source>
<translation>観測点を、それぞれ一体となって回転するひと続きのブロックに分け、各ブロックのオイラー極を求めます。</translation>
</message>
<message>
<source>H, the depth to which the crust stores strain.</source>
<translation>地殻がひずみを蓄積する深さ H です。</translation>
</message>
<message>
<source>Half the difference of the principal rates.</source>
<translation>2つの主ひずみ速度の差の半分です。</translation>
</message>
<message>
<source>Hardy</source>
<translation>Hardy</translation>
</message>
<message>
<source>Hardy's and Peng's forms compared (mm/yr)</source>
<translation>Hardy方式とPeng方式の比較（mm/yr）</translation>
</message>
<message>
<source>Hardy's form has no λ.</source>
<translation>Hardy方式には λ がありません。</translation>
</message>
<message>
<source>Hardy's form needs no more nodes than stations, and there are {nodes} nodes for {count} stations. Lower 'Nodes' (NODES), leave it empty, or choose the Tikhonov variant.</source>
<translation>Hardy方式ではノード数を観測点数以下にする必要がありますが、観測点 {count} 点に対してノードが {nodes} 個あります。「ノード数」(NODES) を小さくするか、空欄にするか、Tikhonov方式を選んでください。</translation>
</message>
<message>
<source>Hardy's variant only: it rounds each cone's tip. By default by cross-validation.</source>
<translation>Hardy方式専用で、各円錐の先端を丸めます。デフォルトでは交差検証で決めます。</translation>
</message>
<message>
<source>Hardy, with a node at every station</source>
<translation>Hardy、全観測点をノードとする</translation>
</message>
<message>
<source>Has no effect. It lets a script pass the parameters of 'Velocities from time series'.</source>
<translation>効果はありません。スクリプトから「時系列から速度を推定」のパラメータをそのまま渡せるようにするためのものです。</translation>
</message>
<message>
<source>Hector's format needs one file for each component: NAME_0.mom (east) and NAME_1.mom (north).</source>
<translation>Hector 形式では成分ごとに 1 つのファイルが必要です: NAME_0.mom（東）と NAME_1.mom（北）。</translation>
</message>
<message>
<source>Hirvonen</source>
<translation>Hirvonen</translation>
</message>
<message>
<source>How long the rates go on. Unused for a field of displacements.</source>
<translation>速度が続く期間です。変位の場では使いません。</translation>
</message>
<message>
<source>How many cones, spread evenly among the stations. By default one at each station, or for Hardy's variant the number that predicts best.</source>
<translation>観測点の間に均等に配置する円錐の数です。デフォルトは各観測点に1つで、Hardy方式では予測が最もよくなる数です。</translation>
</message>
<message>
<source>How many stations a cell needs within the mask radius.</source>
<translation>セルのマスク半径内に必要な観測点の数です。</translation>
</message>
<message>
<source>How the likeness of two stations' velocities fades with their distance.</source>
<translation>2つの観測点の速度の類似性が、距離とともにどのように弱まるかを表します。</translation>
</message>
<message>
<source>INCIDENCE runs from {low:g} to {high:g}. Give degrees from the vertical, between 0 and 90, and not radians.</source>
<translation>INCIDENCE の範囲は {low:g} から {high:g} です。ラジアンではなく、鉛直からの角度を 0 から 90 の度で指定してください。</translation>
</message>
<message>
<source>Import InSAR</source>
<translation>InSAR のインポート</translation>
</message>
<message>
<source>Import velocities</source>
<translation>速度をインポート</translation>
</message>
<message>
<source>Imports a velocity file, sets aside the stations that disagree with their neighbours, and maps strain rate with the recommended method.</source>
<translation>速度ファイルをインポートし、近傍と整合しない観測点を除いて、推奨手法でひずみ速度の分布図を作成します。</translation>
</message>
<message>
<source>In any CRS. Each line of the layer is a profile.</source>
<translation>CRSは任意です。レイヤの各線が1本の測線になります。</translation>
</message>
<message>
<source>In the desktop it also stays in the project, to be edited under Project &gt; Layouts.</source>
<translation>デスクトップではプロジェクトにも残り、「プロジェクト &gt; レイアウト」で編集できます。</translation>
</message>
<message>
<source>In the frame of the series</source>
<translation>時系列の基準系での速度</translation>
</message>
<message>
<source>In the rate's unit. 0 counts as absent.</source>
<translation>速度と同じ単位。0 は値なしとみなします。</translation>
</message>
<message>
<source>In track {name}, {spoilt:,} of {count:,} line-of-sight vectors are not of unit length. Give the east, north and up parts of the unit vector to the satellite, each once, and no angles.</source>
<translation>トラック {name} では、{count:,} 個の視線ベクトルのうち {spoilt:,} 個が単位長ではありません。角度ではなく、衛星への単位ベクトルの東、北、上成分を 1 つずつ指定してください。</translation>
</message>
<message>
<source>In under two years the seasons cannot be told from events, and may hide or mimic them.</source>
<translation>2 年未満では季節変動とイベントを区別できず、イベントが隠れたり、偽のイベントが現れたりします。</translation>
</message>
<message>
<source>In {count} of {total} tiles. {tile}: {message}</source>
<translation>{total} タイル中 {count} タイルが該当します。{tile}: {message}</translation>
</message>
<message>
<source>InSAR</source>
<translation>InSAR</translation>
</message>
<message>
<source>InSAR residuals (mm/yr)</source>
<translation>InSAR の残差 (mm/yr)</translation>
</message>
<message>
<source>InSAR tracks</source>
<translation>InSAR トラック</translation>
</message>
<message>
<source>Inconsistency (nanostrain/yr)</source>
<translation>不整合（nanostrain/yr）</translation>
</message>
<message>
<source>Inconsistency: fitted dilatation minus that of the fitted velocities</source>
<translation>不整合: 推定した面積ひずみ速度と、推定速度から求めた面積ひずみ速度の差</translation>
</message>
<message>
<source>Inflating</source>
<translation>膨張</translation>
</message>
<message>
<source>Input: {name}.</source>
<translation>入力：{name}。</translation>
</message>
<message>
<source>Internal: observed − fitted at the stations of the fit (mm/yr)</source>
<translation>内部残差: 推定に使った観測点での観測値 − 推定値（mm/yr）</translation>
</message>
<message>
<source>It differs from {count} stations by {given:.1f} mm/yr on average, and by {turned:.1f} if negated.</source>
<translation>{count} 観測点との差は平均 {given:.1f} mm/yr で、符号を反転すると {turned:.1f} です。</translation>
</message>
<message>
<source>It failed with one fold held out; more 'Folds' (FOLDS) leave more stations in. {reason}</source>
<translation>分割の1つを除外したときに失敗しました。「分割数」(FOLDS) を増やすと、推定に残る観測点が増えます。{reason}</translation>
</message>
<message>
<source>It has a value at only {count} of the {total} held-out stations.</source>
<translation>検証用観測点 {total} 点のうち、{count} 点でしか値がありません。</translation>
</message>
<message>
<source>It has no coordinates. List it in 'Coordinates' (COORDINATES).</source>
<translation>座標がありません。「座標」(COORDINATES) のファイルに記載してください。</translation>
</message>
<message>
<source>It has no header that matches its columns, and its first row is '{row}'. If it holds positions, give 'Column order' (COLUMNS), such as: date north east up.</source>
<translation>列に対応するヘッダーがなく、最初の行は「{row}」です。位置のデータであれば、「列の順序」(COLUMNS) を date north east up のように指定してください。</translation>
</message>
<message>
<source>It has {count} usable days, too few for a velocity, its steps and its sigma.</source>
<translation>使用できる日数が {count} 日で、速度、ステップ、標準偏差を求めるには足りません。</translation>
</message>
<message>
<source>It has {count} usable days, too few for an offset and its sigma.</source>
<translation>使用できる日数が {count} 日しかなく、オフセットとその標準偏差を求めるには不足です。</translation>
</message>
<message>
<source>It holds several stations. Give each a file of its own.</source>
<translation>複数の観測点が含まれています。観測点ごとに別のファイルにしてください。</translation>
</message>
<message>
<source>It is 2 μ H A · max(|e1|, |e2|, |e1 + e2|), after Savage and Simpson (1997). It takes all strain to be elastic, noise adds to it, and masked cells count for nothing: it is no forecast.</source>
<translation>Savage and Simpson (1997) に従い、2 μ H A · max(|e1|, |e2|, |e1 + e2|) で求めます。すべてのひずみを弾性的とみなしており、ノイズは値を大きくし、マスクされたセルは計上されません。地震の予測ではありません。</translation>
</message>
<message>
<source>It is a list of steps. To use it, choose it as 'Steps' (STEPS).</source>
<translation>これはステップの一覧です。使用するには「ステップ」(STEPS) に指定してください。</translation>
</message>
<message>
<source>It is a step of every station.</source>
<translation>すべての観測点のステップになります。</translation>
</message>
<message>
<source>It is in no known format, and is no table with a date, east and north: its columns are {columns}. If it holds positions, give 'Column order' (COLUMNS), such as: date north east up.</source>
<translation>既知の形式ではなく、日付・東・北を持つ表でもありません。列は {columns} です。位置のデータであれば、「列の順序」(COLUMNS) を date north east up のように指定してください。</translation>
</message>
<message>
<source>It is not a list of steps. Give NGL's steps.txt, or a station's name and a date on each line.</source>
<translation>ステップの一覧ではありません。NGLの steps.txt、または各行に観測点名と日付を書いたファイルを指定してください。</translation>
</message>
<message>
<source>It is one component in Hector's format, and its name does not say which. Name a station's files NAME_0.mom (east), NAME_1.mom (north) and NAME_2.mom (up).</source>
<translation>Hector 形式の 1 成分ですが、名前からはどの成分かわかりません。観測点のファイルを NAME_0.mom（東）、NAME_1.mom（北）、NAME_2.mom（上）と名付けてください。</translation>
</message>
<message>
<source>It is too short: {span:.2f} years within the dates chosen, where 'Shortest span' (MIN_SPAN) is {least:g}.</source>
<translation>期間が短すぎます。指定した日付の範囲内では {span:.2f} 年ですが、「最短期間」(MIN_SPAN) は {least:g} です。</translation>
</message>
<message>
<source>It is {km:,.0f} km from the nearest station.</source>
<translation>最寄りの観測点から {km:,.0f} km 離れています。</translation>
</message>
<message>
<source>It must have a header that names the station, its longitude and its latitude, as NGL's DataHoldings.txt has. Its columns are {columns}.</source>
<translation>NGLの DataHoldings.txt のように、観測点名、経度、緯度を示すヘッダが必要です。現在の列は {columns} です。</translation>
</message>
<message>
<source>It reads the files of NGL, PBO/GAGE, SOPAC, JPL, SPOTGINS, GSI and Hector, and tables of date, east and north. A series that is too short or cannot be read is listed, and the rest go on.</source>
<translation>NGL、PBO/GAGE、SOPAC、JPL、SPOTGINS、国土地理院、Hector のファイルと、日付・東・北の表を読み込みます。短すぎる時系列や読めない時系列は一覧に示し、残りの処理を続けます。</translation>
</message>
<message>
<source>Its lead is more than chance: {lead:.2g} mm/yr over {second}, and p ≤ {p:.2g} against every other method.</source>
<translation>この優位は偶然を超えています。{second} との差は {lead:.2g} mm/yr で、他のどの手法に対しても p ≤ {p:.2g} です。</translation>
</message>
<message>
<source>Its lead over {methods} may be chance (p ≥ {level:g}): these data do not tell them apart.</source>
<translation>{methods} に対する優位は偶然の可能性があります（p ≥ {level:g}）。このデータでは優劣を判別できません。</translation>
</message>
<message>
<source>Its length (km)</source>
<translation>その相関距離 (km)</translation>
</message>
<message>
<source>Its name says that the trend was taken out. Give the series that has the trend.</source>
<translation>名前によると、トレンドが除去されています。トレンドを含む時系列を指定してください。</translation>
</message>
<message>
<source>Its sigma</source>
<translation>その標準偏差</translation>
</message>
<message>
<source>Its {count} days are too few or too far apart. It needs daily positions from all seasons.</source>
<translation>{count} 日分では少なすぎるか、間隔が空きすぎています。すべての季節の日々の座標が必要です。</translation>
</message>
<message>
<source>Keeps a cluster of stations from outvoting a lone one. The method of 1996 has none.</source>
<translation>密集した観測点が、孤立した観測点より過大に効くのを防ぎます。1996年の手法にはこの重みはありません。</translation>
</message>
<message>
<source>Kept stations (mm/yr)</source>
<translation>採用した観測点（mm/yr）</translation>
</message>
<message>
<source>Knot spacing (km)</source>
<translation>節点間隔（km）</translation>
</message>
<message>
<source>Knots</source>
<translation>節点数</translation>
</message>
<message>
<source>Knots {spacing:g} km apart make {count:,.0f} knots, and the limit is {limit:,}. Raise 'Knot spacing' (KNOT_SPACING), or leave it empty.</source>
<translation>{spacing:g} km 間隔では節点が {count:,.0f} 個になりますが、上限は {limit:,} です。「節点間隔」(KNOT_SPACING) を大きくするか、空欄にしてください。</translation>
</message>
<message>
<source>Largest residual</source>
<translation>最大残差</translation>
</message>
<message>
<source>Largest shift (mm)</source>
<translation>最大変位 (mm)</translation>
</message>
<message>
<source>Last date</source>
<translation>終了日</translation>
</message>
<message>
<source>Latitude</source>
<translation>緯度</translation>
</message>
<message>
<source>Layers from 'Import InSAR', or EGMS's tables as they are. The log checks each one's sign.</source>
<translation>「InSAR のインポート」のレイヤ、または EGMS の表そのもの。それぞれの符号の確認結果はログに出ます。</translation>
</message>
<message>
<source>Layers of the figure '{name}'</source>
<translation>図「{name}」のレイヤ</translation>
</message>
<message>
<source>Learnt smoothness: low is smooth, high is sharp</source>
<translation>推定された滑らかさ: 低いほど滑らか、高いほど急峻</translation>
</message>
<message>
<source>Least sigma (mm/yr)</source>
<translation>標準偏差の下限（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out RMS (mm/yr)</source>
<translation>一点抜き残差のRMS（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out error</source>
<translation>一点抜き誤差</translation>
</message>
<message>
<source>Leave-one-out residual, east (mm/yr)</source>
<translation>一点抜き残差、東（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out residual, north (mm/yr)</source>
<translation>一点抜き残差、北（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out residuals of the stations not discounted</source>
<translation>重みを下げていない観測点の一点抜き残差</translation>
</message>
<message>
<source>Left empty, it is recognised by its name, and the log says which column was taken.</source>
<translation>空欄の場合は列名から判定し、使用した列をログに示します。</translation>
</message>
<message>
<source>Left empty, the figure has none.</source>
<translation>空欄の場合、図にタイトルは付きません。</translation>
</message>
<message>
<source>Left out</source>
<translation>除外</translation>
</message>
<message>
<source>Left over</source>
<translation>残差</translation>
</message>
<message>
<source>Left-lateral</source>
<translation>左横ずれ</translation>
</message>
<message>
<source>Left-lateral, not reliable</source>
<translation>左横ずれ（信頼性低）</translation>
</message>
<message>
<source>Left-out stations</source>
<translation>除外した観測点</translation>
</message>
<message>
<source>Legend</source>
<translation>凡例</translation>
</message>
<message>
<source>Legendre</source>
<translation>ルジャンドル</translation>
</message>
<message>
<source>Legendre fit</source>
<translation>ルジャンドル多項式の当てはめ</translation>
</message>
<message>
<source>Length (km)</source>
<translation>相関距離（km）</translation>
</message>
<message>
<source>LiCSBAS, MintPy and EGMS count towards the satellite. A change of range counts away.</source>
<translation>LiCSBAS、MintPy、EGMS は衛星に近づく向きが正です。距離変化は遠ざかる向きが正です。</translation>
</message>
<message>
<source>Likelihood</source>
<translation>最尤法</translation>
</message>
<message>
<source>Likelihood predicts better. The papers fit a curve to the empirical covariance.</source>
<translation>最尤法のほうが予測に優れます。原論文では経験共分散に曲線を当てはめています。</translation>
</message>
<message>
<source>Line</source>
<translation>測線</translation>
</message>
<message>
<source>Line of sight, east</source>
<translation>視線方向の東成分</translation>
</message>
<message>
<source>Line of sight, north</source>
<translation>視線方向の北成分</translation>
</message>
<message>
<source>Line of sight, up</source>
<translation>視線方向の上成分</translation>
</message>
<message>
<source>Line {number}</source>
<translation>測線 {number}</translation>
</message>
<message>
<source>Line {number} starts a second table, with another header. Give each a file of its own.</source>
<translation>{number} 行目から、別のヘッダを持つ2つ目のテーブルが始まっています。テーブルごとに別のファイルにしてください。</translation>
</message>
<message>
<source>Line-of-sight rate</source>
<translation>視線方向速度</translation>
</message>
<message>
<source>Line-of-sight rates (mm/yr)</source>
<translation>視線方向速度 (mm/yr)</translation>
</message>
<message>
<source>Line-of-sight rates cannot be joined to them. Leave LOS empty.</source>
<translation>視線方向速度をこれと結合することはできません。LOS を空にしてください。</translation>
</message>
<message>
<source>Lines in any CRS. Their attributes are kept.</source>
<translation>任意のCRSのラインです。属性は保持されます。</translation>
</message>
<message>
<source>Lines in any CRS; traces alone are enough. The recommended method lets each slip at depth and creep, as far as the stations bear that out.</source>
<translation>任意のCRSの線。地表トレースだけで十分です。推奨手法は、観測点が裏付ける範囲で各断層の深部すべりとクリープを推定します。</translation>
</message>
<message>
<source>Locking depth (km)</source>
<translation>固着深さ（km）</translation>
</message>
<message>
<source>Longest pairs: {length:.3g} km = {rate:g} nanostrain/yr or more</source>
<translation>最長の軸: {length:.3g} km = {rate:g} nanostrain/yr 以上</translation>
</message>
<message>
<source>Longest side of the triangle</source>
<translation>三角形の最長辺</translation>
</message>
<message>
<source>Longitude</source>
<translation>経度</translation>
</message>
<message>
<source>Lower left is better: a closer fit for the same roughness.</source>
<translation>左下ほど良好です。同じ粗さで、よりよく適合しています。</translation>
</message>
<message>
<source>METHOD has no effect here: steady rates and seasons are fitted to the quiet days.</source>
<translation>METHOD はここでは効果がありません。定常速度と季節変動は静穏な日のデータに当てはめられます。</translation>
</message>
<message>
<source>MIDAS needs {needed} pairs of days that are a year apart with no step between, and it has {count}. Try seasonal least squares.</source>
<translation>MIDASには、間にステップのない1年間隔の日の組が {needed} 組必要ですが、{count} 組しかありません。「季節変動を含む最小二乗法」を試してください。</translation>
</message>
<message>
<source>MIN_ANGLE is {value:g}°, but must be from 0° to under 60°, as no smallest angle exceeds 60°. Leave it empty to have it chosen.</source>
<translation>MIN_ANGLE が {value:g}° ですが、三角形の最小角は60°を超えないため、0°以上60°未満にしてください。空欄にすると自動で選ばれます。</translation>
</message>
<message>
<source>Made by {id} of GNSS Strain {version}.</source>
<translation>GNSS Strain {version} の {id} で作成。</translation>
</message>
<message>
<source>Makes a figure for a paper, with graticule, scale bar, colour bar, axes and credit.</source>
<translation>経緯線、スケールバー、カラーバー、主ひずみ軸、出典を備えた論文用の図を作成します。</translation>
</message>
<message>
<source>Makes a synthetic, uneven network over a right-lateral fault, a belt of shortening and an inflating volcano. It is not real data, and lies in the open South Pacific.</source>
<translation>右横ずれ断層、短縮帯、膨張する火山の上に、不均一な合成観測網を作成します。実データではなく、南太平洋の外洋に位置します。</translation>
</message>
<message>
<source>Manual</source>
<translation>マニュアル</translation>
</message>
<message>
<source>Map</source>
<translation>分布図</translation>
</message>
<message>
<source>Map figure for print</source>
<translation>印刷用の図</translation>
</message>
<message>
<source>Mapped faults are fitted as slipping below their locking depth, but an earthquake slips above it. Leave FAULTS empty.</source>
<translation>断層は固着深さより下ですべるものとして当てはめますが、地震ではそれより上がすべります。FAULTS を空にしてください。</translation>
</message>
<message>
<source>Maps</source>
<translation>分布図</translation>
</message>
<message>
<source>Maps how fine a pattern of strain the recommended method can show with these stations.</source>
<translation>これらの観測点で推奨手法がどこまで細かいひずみのパターンを示せるかを地図にします。</translation>
</message>
<message>
<source>Maps strain rate with the recommended method, which is given the faults and the volcanoes. Ranks fault segments by their strain, and volcanoes by their own change of volume. e_rank 1 is the clearest signal, and masked places come last.</source>
<translation>断層と火山を与えた推奨手法でひずみ速度を求めます。断層セグメントはひずみで、火山はそれ自体の体積変化で順位付けします。e_rank 1 が最も明瞭なシグナルで、マスクされた場所は最後になります。</translation>
</message>
<message>
<source>Mask</source>
<translation>マスク</translation>
</message>
<message>
<source>Mask radius (km)</source>
<translation>マスク半径（km）</translation>
</message>
<message>
<source>Mask: a cell needs {count} stations within {radius:g} km.</source>
<translation>マスク: 各セルの {radius:g} km 以内に {count} 点の観測点が必要です。</translation>
</message>
<message>
<source>Masked as crossing empty ground</source>
<translation>空白域をまたぐためマスク</translation>
</message>
<message>
<source>Masked as too thin</source>
<translation>細長すぎるためマスク</translation>
</message>
<message>
<source>Matérn 3/2</source>
<translation>Matérn 3/2</translation>
</message>
<message>
<source>Maximum</source>
<translation>最大</translation>
</message>
<message>
<source>Maximum shear</source>
<translation>最大せん断ひずみ速度</translation>
</message>
<message>
<source>Maximum shear (nanostrain/yr)</source>
<translation>最大せん断ひずみ速度（nanostrain/yr）</translation>
</message>
<message>
<source>Mean</source>
<translation>平均</translation>
</message>
<message>
<source>Mean absolute residual</source>
<translation>平均絶対残差</translation>
</message>
<message>
<source>Mean error</source>
<translation>平均誤差</translation>
</message>
<message>
<source>Mean error (mm/yr)</source>
<translation>平均誤差（mm/yr）</translation>
</message>
<message>
<source>Mean leave-one-out error</source>
<translation>平均一点抜き誤差</translation>
</message>
<message>
<source>Mean leave-one-out error (mm/yr)</source>
<translation>平均一点抜き誤差（mm/yr）</translation>
</message>
<message>
<source>Mean over the cell</source>
<translation>セル内の平均</translation>
</message>
<message>
<source>Median longest side (km)</source>
<translation>最長辺の中央値（km）</translation>
</message>
<message>
<source>Median smoothing distance (km)</source>
<translation>平滑化距離の中央値（km）</translation>
</message>
<message>
<source>Merge distance (m)</source>
<translation>統合距離（m）</translation>
</message>
<message>
<source>Method</source>
<translation>手法</translation>
</message>
<message>
<source>Method: {name}.</source>
<translation>手法: {name}。</translation>
</message>
<message>
<source>Methods</source>
<translation>手法</translation>
</message>
<message>
<source>Minimum</source>
<translation>最小</translation>
</message>
<message>
<source>Minimum distance (km)</source>
<translation>最小距離（km）</translation>
</message>
<message>
<source>Misfit</source>
<translation>ミスフィット</translation>
</message>
<message>
<source>Misfit in stated sigmas</source>
<translation>記載された標準偏差で測った残差</translation>
</message>
<message>
<source>Models</source>
<translation>モデル</translation>
</message>
<message>
<source>Moment rate</source>
<translation>モーメントレート</translation>
</message>
<message>
<source>Moment rate (N·m/yr per km²)</source>
<translation>モーメントレート（1 km² あたりの N·m/yr）</translation>
</message>
<message>
<source>Moment rate of the whole map (N·m/yr)</source>
<translation>全域のモーメントレート（N·m/yr）</translation>
</message>
<message>
<source>Moment rate of zones (N·m/yr)</source>
<translation>領域別のモーメントレート（N·m/yr）</translation>
</message>
<message>
<source>NGL's steps.txt, or a station's name and a date on each line.</source>
<translation>NGLの steps.txt、または各行に観測点名と日付を書いたファイルです。</translation>
</message>
<message>
<source>NODES is {nodes}, but must be from {least} to {most:,}. Leave it empty to have it chosen.</source>
<translation>NODES が {nodes} ですが、{least} 以上 {most:,} 以下にしてください。空欄にすると自動で選ばれます。</translation>
</message>
<message>
<source>NODE_POINTS gives the nodes.</source>
<translation>ノードは NODE_POINTS で与えられています。</translation>
</message>
<message>
<source>NODE_POINTS has {count} places among the stations, but must have from {least} to {most:,}. Check the layer and its CRS, or leave it empty.</source>
<translation>NODE_POINTS のうち観測点の範囲にある地点は {count} 個ですが、{least} 個から {most:,} 個必要です。レイヤとその CRS を確認するか、空欄にしてください。</translation>
</message>
<message>
<source>Name of the track</source>
<translation>トラック名</translation>
</message>
<message>
<source>Nearest station</source>
<translation>最寄りの観測点</translation>
</message>
<message>
<source>Never guessed. Choose no rate that was itself fitted to these stations.</source>
<translation>自動では選びません。これらの観測点に当てはめて得た速度は選ばないでください。</translation>
</message>
<message>
<source>No axis falls on a cell that has a value. Lower 'Cells between axes' (AXES_STEP).</source>
<translation>値のあるセルに位置する主ひずみ軸がありません。「主ひずみ軸の間隔（セル数）」(AXES_STEP) を小さくしてください。</translation>
</message>
<message>
<source>No cell has a value. Check 'Extent' (EXTENT) and 'Cell size' (CELL_SIZE), or raise 'Mask radius' (MASK_RADIUS).</source>
<translation>値のあるセルがありません。「範囲」(EXTENT) と「セルサイズ」(CELL_SIZE) を確認するか、「マスク半径」(MASK_RADIUS) を大きくしてください。</translation>
</message>
<message>
<source>No dates were found under {columns}. Name a column 'date', and write 2015-12-31 or decimal years in it. Or give 'Column order' (COLUMNS).</source>
<translation>{columns} に日付が見つかりません。列の名前を「date」にして、2015-12-31 の形式か小数年で記入してください。または「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>No fault is a line with a length and a place on the Earth. Check the map's CRS.</source>
<translation>長さと地球上の位置をもつ線の断層がありません。地図のCRSを確認してください。</translation>
</message>
<message>
<source>No fault is near the stations and long enough to fit. Check the map's place and its CRS.</source>
<translation>観測点の近くに、当てはめられる長さの断層がありません。地図の位置とCRSを確認してください。</translation>
</message>
<message>
<source>No feature of {parameter} has a size and a place on the Earth. Check the layer's CRS.</source>
<translation>{parameter} には、大きさがあり地球上に位置する地物がありません。レイヤのCRSを確認してください。</translation>
</message>
<message>
<source>No held-out station has a value from every method. Choose fewer 'Methods' (METHODS).</source>
<translation>すべての手法で値が得られた検証用観測点がありません。「手法」(METHODS) の選択を減らしてください。</translation>
</message>
<message>
<source>No listed volcano is inside the mask. Check their coordinates and CRS.</source>
<translation>マスク内に一覧の火山がありません。座標とCRSを確認してください。</translation>
</message>
<message>
<source>No method could be tested. {method}: {reason}</source>
<translation>どの手法も検証できませんでした。{method}: {reason}</translation>
</message>
<message>
<source>No number of blocks stands out: the deformation is spread out, and the boundaries need not be faults. Try other values of {parameter}.</source>
<translation>際立ってよいブロック数がありません。変形は広く分布しており、境界が断層であるとは限りません。{parameter} に別の値を試してください。</translation>
</message>
<message>
<source>No other method was ranked beside it.</source>
<translation>ほかに順位付けされた手法はありません。</translation>
</message>
<message>
<source>No pixel has both a rate and a line of sight. Check the rasters, and MASK above all.</source>
<translation>速度と視線方向の両方を持つピクセルがありません。ラスタ、特に MASK を確認してください。</translation>
</message>
<message>
<source>No row has both a position and a velocity. Check the columns. {rows}</source>
<translation>位置と速度の両方を持つ行がありません。列を確認してください。{rows}</translation>
</message>
<message>
<source>No series gave a velocity. {reasons}</source>
<translation>どの時系列からも速度を求められませんでした。{reasons}</translation>
</message>
<message>
<source>No series gave an offset. Check OFFSET_DATE. {reasons}</source>
<translation>オフセットが得られた時系列はありません。OFFSET_DATE を確認してください。{reasons}</translation>
</message>
<message>
<source>No sigmas were found. If the file has them, give 'Column order' (COLUMNS).</source>
<translation>標準偏差が見つかりません。ファイルに含まれている場合は、「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>No station is in the swath. Raise {parameter}.</source>
<translation>帯状範囲内に観測点がありません。{parameter} を大きくしてください。</translation>
</message>
<message>
<source>No value</source>
<translation>値なし</translation>
</message>
<message>
<source>No values. {reason}</source>
<translation>値がありません。{reason}</translation>
</message>
<message>
<source>No {role} found among {columns}. Choose its column with {parameter}, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>{columns} の中に{role}が見つかりません。{parameter} で列を選ぶか、「速度をインポート」で「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>Nodes</source>
<translation>ノード数</translation>
</message>
<message>
<source>Noise added to the stated sigmas, τ (mm/yr)</source>
<translation>記載された標準偏差に加えるノイズ τ（mm/yr）</translation>
</message>
<message>
<source>Noise alone passes E ≥ 2 at about 5% of places for dilatation. Shear is never negative, so it passes at about 14%, and the principal rates and the second invariant pass more easily too. Rotation depends on the reference frame of the input.</source>
<translation>ノイズだけでも、面積ひずみ速度は約5%の地点で E ≥ 2 になります。最大せん断ひずみ速度は負にならないため約14%で E ≥ 2 になり、主ひずみ速度と第2不変量も同様に基準を満たしやすくなります。回転は入力の基準系に依存します。</translation>
</message>
<message>
<source>Noise of a typical station (mm/yr)</source>
<translation>典型的な観測点のノイズ（mm/yr）</translation>
</message>
<message>
<source>Noise of a typical station, east (mm/yr)</source>
<translation>典型的な観測点のノイズ、東（mm/yr）</translation>
</message>
<message>
<source>Noise of a typical station, north (mm/yr)</source>
<translation>典型的な観測点のノイズ、北（mm/yr）</translation>
</message>
<message>
<source>None</source>
<translation>なし</translation>
</message>
<message>
<source>None of its rows can be read. Download it again.</source>
<translation>読み込める行がありません。ダウンロードし直してください。</translation>
</message>
<message>
<source>None of its rows has a date, east and north that can be read.</source>
<translation>日付・東・北を読み取れる行がありません。</translation>
</message>
<message>
<source>None of the {count} blocks could be fitted. Check 'Block' (BLOCK_FIELD). {example}</source>
<translation>{count} 個のブロックのいずれも推定できませんでした。「ブロック」(BLOCK_FIELD) を確認してください。{example}</translation>
</message>
<message>
<source>North</source>
<translation>南北</translation>
</message>
<message>
<source>North RMS</source>
<translation>南北 RMS</translation>
</message>
<message>
<source>North max</source>
<translation>南北 最大</translation>
</message>
<message>
<source>North mean</source>
<translation>南北 平均</translation>
</message>
<message>
<source>North min</source>
<translation>南北 最小</translation>
</message>
<message>
<source>North sigma</source>
<translation>北向き速度の標準偏差</translation>
</message>
<message>
<source>North velocity</source>
<translation>北向き速度</translation>
</message>
<message>
<source>Not fitted</source>
<translation>当てはめなし</translation>
</message>
<message>
<source>Not listed</source>
<translation>一覧にない</translation>
</message>
<message>
<source>Number of blocks</source>
<translation>ブロック数</translation>
</message>
<message>
<source>OFFSETS is not written, since {parameter} is empty.</source>
<translation>{parameter} が空のため、OFFSETS は書き出されません。</translation>
</message>
<message>
<source>Observed − fitted at {count} stations (mm/yr)</source>
<translation>観測点 {count} 点での観測値 − 推定値（mm/yr）</translation>
</message>
<message>
<source>Observed, less the ramp</source>
<translation>観測値（ランプを除く）</translation>
</message>
<message>
<source>Of positions in tables whose header states none. Detection tells m from mm by size.</source>
<translation>ヘッダに単位の記載がないテーブルでの位置の単位です。自動判定では、値の大きさから m と mm を区別します。</translation>
</message>
<message>
<source>Of tables, from left to right, such as: date north east up. Use - for a column to pass over. It overrides any header.</source>
<translation>表の列を左から順に、date north east up のように指定します。読み飛ばす列には - を使います。ヘッダーより優先されます。</translation>
</message>
<message>
<source>Of the grid; by default around the stations. It never changes the fit.</source>
<translation>グリッドの範囲で、デフォルトは観測点の周囲です。推定結果には影響しません。</translation>
</message>
<message>
<source>Of the plain line only. Collocation and Delaunay triangles carry it into the strain.</source>
<translation>直線近似でのみ出力されます。コロケーションとドロネー三角形では、これをひずみの誤差に伝播できます。</translation>
</message>
<message>
<source>Of velocities and sigmas. Detection reads the header, or tells m/yr from mm/yr by size. For offsets between two epochs choose a displacement: no result is then per year.</source>
<translation>速度と標準偏差の単位です。自動判定では、ヘッダを読むか、値の大きさから m/yr と mm/yr を区別します。2 時期の間のオフセットには変位を選んでください。その場合、結果は年あたりの値になりません。</translation>
</message>
<message>
<source>Of {count} stations, these {shown} most deserve a look: those with an unlisted jump, then those with the largest sigmas.</source>
<translation>観測点 {count} 点のうち、特に確認が必要な {shown} 点です。一覧にない跳びのある点、次いで標準偏差の大きい点を示します。</translation>
</message>
<message>
<source>Offset (mm/yr)</source>
<translation>オフセット (mm/yr)</translation>
</message>
<message>
<source>Offsets (mm)</source>
<translation>オフセット（mm）</translation>
</message>
<message>
<source>On no day do {least} stations have positions. Add series of the same years.</source>
<translation>{least} 点の観測点に座標がそろう日がありません。同じ期間の時系列を追加してください。</translation>
</message>
<message>
<source>On the map</source>
<translation>分布図内</translation>
</message>
<message>
<source>One D for the whole map. By default D follows the density of the stations.</source>
<translation>全域で共通の D です。デフォルトでは、D は観測点の密度に応じて変わります。</translation>
</message>
<message>
<source>One HTML file with that map and the checkerboards.</source>
<translation>その地図とチェッカーボードを収めた 1 つの HTML ファイルです。</translation>
</message>
<message>
<source>One HTML file: the pole, its error ellipse, χ² and the residuals.</source>
<translation>単一のHTMLファイルです。オイラー極、その誤差楕円、χ²、残差を示します。</translation>
</message>
<message>
<source>One HTML file: the verdict, the errors, and the maps side by side.</source>
<translation>単一のHTMLファイルです。判定と誤差を示し、分布図を並べて表示します。</translation>
</message>
<message>
<source>One HTML file: what was read, the settings, maps and residuals.</source>
<translation>単一のHTMLファイルです。読み込んだ内容、設定、分布図、残差を示します。</translation>
</message>
<message>
<source>One inflates, and one is quiet.</source>
<translation>1つは膨張しており、1つは静穏です。</translation>
</message>
<message>
<source>Only 'adaptive' uses faults and volcanoes, and it is not among the methods.</source>
<translation>断層と火山を使うのは 'adaptive' だけですが、手法に含まれていません。</translation>
</message>
<message>
<source>Only the recommended method gives means over cells. Leave cell_value out.</source>
<translation>セル内の平均を出せるのは推奨手法だけです。cell_value を省略してください。</translation>
</message>
<message>
<source>Only the stations are needed: every setting left empty is chosen from the data. Strain rates are in nanostrain/yr, extension positive. Trust a value where E = |value| / σ is 2 or more. Noise alone passes that test at 5% of places for dilatation, and at 14% for shear.</source>
<translation>必要なのは観測点だけで、空欄の設定はすべてデータから選ばれます。ひずみ速度の単位は nanostrain/yr で、伸長が正です。E = |値| / σ が2以上の値を信頼してください。ただしノイズだけでも、面積ひずみ速度では5%、最大せん断ひずみ速度では14%の地点がこの基準を満たします。</translation>
</message>
<message>
<source>Open a model in the designer</source>
<translation>モデルをデザイナーで開く</translation>
</message>
<message>
<source>Opening</source>
<translation>開口</translation>
</message>
<message>
<source>Opening, not reliable</source>
<translation>開口（信頼性低）</translation>
</message>
<message>
<source>Or incidence (°)</source>
<translation>または入射角 (°)</translation>
</message>
<message>
<source>Other lines</source>
<translation>その他の測線</translation>
</message>
<message>
<source>Other stations, in the same reference frame, to test on instead of the folds.</source>
<translation>交差検証の代わりに検証に使う、同じ基準系の別の観測点です。</translation>
</message>
<message>
<source>Outliers</source>
<translation>外れ値</translation>
</message>
<message>
<source>Output CRS</source>
<translation>出力CRS</translation>
</message>
<message>
<source>Overlays</source>
<translation>重ねるレイヤ</translation>
</message>
<message>
<source>PDF, SVG or PNG, 180 mm wide.</source>
<translation>幅 180 mm の PDF、SVG または PNG です。</translation>
</message>
<message>
<source>Parameter</source>
<translation>パラメータ</translation>
</message>
<message>
<source>Passes through every station, so that their noise goes into the strain and its sigmas.</source>
<translation>すべての観測点を通るため、観測点のノイズがひずみとその標準偏差に入り込みます。</translation>
</message>
<message>
<source>Peak speed (mm/yr)</source>
<translation>最大の速さ（mm/yr）</translation>
</message>
<message>
<source>Pixels are averaged over squares this wide, by default to under 50,000. 0 keeps all.</source>
<translation>ピクセルをこの幅の正方形で平均します。既定では 50,000 点未満にします。0 ならすべて残します。</translation>
</message>
<message>
<source>Places of the nodes</source>
<translation>ノードの位置</translation>
</message>
<message>
<source>Places whose rates are wanted for every date, as a table and as curves in the report.</source>
<translation>すべての日付の速度を求める地点です。表と、レポートの曲線になります。</translation>
</message>
<message>
<source>Places whose velocity on this plate you want.</source>
<translation>このプレート上での速度を求めたい地点です。</translation>
</message>
<message>
<source>Plain line with network covariance</source>
<translation>直線近似（観測網の共分散付き）</translation>
</message>
<message>
<source>Plate</source>
<translation>プレート</translation>
</message>
<message>
<source>Plot ABIC against knot spacing</source>
<translation>節点間隔に対するABICをプロットする</translation>
</message>
<message>
<source>Point sources</source>
<translation>点力源</translation>
</message>
<message>
<source>Points along the line, with their distance from its start and the map's values.</source>
<translation>測線上のポイントです。始点からの距離と分布図の値を持ちます。</translation>
</message>
<message>
<source>Points in any CRS, or a table such as the Smithsonian's list. The recommended method needs less evidence for a source under one of them than elsewhere.</source>
<translation>任意のCRSの点、またはスミソニアンの一覧のような表。推奨手法は、これらの直下では他の場所より弱い証拠で力源を認めます。</translation>
</message>
<message>
<source>Points in any CRS, or a table with longitudes and latitudes.</source>
<translation>任意のCRSのポイント、または経度と緯度を持つテーブルです。</translation>
</message>
<message>
<source>Points to evaluate at</source>
<translation>値を求める地点</translation>
</message>
<message>
<source>Points with los, s_los, the unit vector ue, un, uu, and track.</source>
<translation>los、s_los、単位ベクトル ue、un、uu、および track を持つポイント。</translation>
</message>
<message>
<source>Poisson's ratio</source>
<translation>ポアソン比</translation>
</message>
<message>
<source>Poisson's ratio (POISSON) is {value:g}, but must be from −1 to 1. Rock is near 0.25, and 0.5 is the usual choice.</source>
<translation>ポアソン比 (POISSON) が {value:g} ですが、−1以上1以下にしてください。岩石では0.25前後で、通常は0.5を使います。</translation>
</message>
<message>
<source>Pole</source>
<translation>オイラー極</translation>
</message>
<message>
<source>Pole latitude</source>
<translation>オイラー極の緯度</translation>
</message>
<message>
<source>Pole longitude</source>
<translation>オイラー極の経度</translation>
</message>
<message>
<source>Polygons in any CRS, which may overlap. Without them the whole map is one zone.</source>
<translation>任意のCRSのポリゴンで、重なっていても構いません。指定しない場合は、全域を1つの領域とします。</translation>
</message>
<message>
<source>Positions</source>
<translation>位置</translation>
</message>
<message>
<source>Predicted velocities (mm/yr)</source>
<translation>予測速度（mm/yr）</translation>
</message>
<message>
<source>Prediction error against damping</source>
<translation>ダンピングに対する予測誤差</translation>
</message>
<message>
<source>Prediction error against minimum distance, on patches of neighbours</source>
<translation>最小距離に対する予測誤差（近傍観測点の小領域で評価）</translation>
</message>
<message>
<source>Principal axes</source>
<translation>主ひずみ軸</translation>
</message>
<message>
<source>Principal axes (nanostrain/yr)</source>
<translation>主ひずみ軸（nanostrain/yr）</translation>
</message>
<message>
<source>Probability</source>
<translation>確率</translation>
</message>
<message>
<source>Profile (km, mm/yr, nanostrain/yr)</source>
<translation>断面（km、mm/yr、nanostrain/yr）</translation>
</message>
<message>
<source>Profile along a line</source>
<translation>測線に沿った断面</translation>
</message>
<message>
<source>Put in</source>
<translation>入力</translation>
</message>
<message>
<source>QGIS left out {count} rows of {parameter} that lack readable coordinates: lines {lines}.</source>
<translation>QGISは、{parameter} のうち座標を読み取れない {count} 行を除外しました。行番号: {lines}。</translation>
</message>
<message>
<source>Quadratic</source>
<translation>2次型</translation>
</message>
<message>
<source>Quadratic decay reaches much farther, and gives a smoother and slower map.</source>
<translation>2次型の減衰ははるかに遠くまで及ぶため、分布図はより滑らかになり、計算は遅くなります。</translation>
</message>
<message>
<source>Quantity</source>
<translation>量</translation>
</message>
<message>
<source>Quiet</source>
<translation>静穏</translation>
</message>
<message>
<source>RMS in stated sigmas</source>
<translation>入力の標準偏差で正規化したRMS</translation>
</message>
<message>
<source>RMS of residuals (mm/yr)</source>
<translation>残差のRMS（mm/yr）</translation>
</message>
<message>
<source>RMS residual (mm/yr)</source>
<translation>残差RMS（mm/yr）</translation>
</message>
<message>
<source>RMS roughness (nanostrain/yr per km)</source>
<translation>粗さのRMS（1 km あたりの nanostrain/yr）</translation>
</message>
<message>
<source>Rake</source>
<translation>すべり角</translation>
</message>
<message>
<source>Ramp to the east (mm/yr per 100 km)</source>
<translation>東向きのランプ（100 km あたり mm/yr）</translation>
</message>
<message>
<source>Ramp to the north (mm/yr per 100 km)</source>
<translation>北向きのランプ（100 km あたり mm/yr）</translation>
</message>
<message>
<source>Random seed</source>
<translation>乱数のシード</translation>
</message>
<message>
<source>Rank</source>
<translation>順位</translation>
</message>
<message>
<source>Rank faults or volcanoes by E</source>
<translation>断層または火山をEで順位付け</translation>
</message>
<message>
<source>Ranked by E</source>
<translation>Eで順位付け</translation>
</message>
<message>
<source>Rate (degrees/Myr)</source>
<translation>回転速度（度/Myr）</translation>
</message>
<message>
<source>Rate of rotation (°/Myr)</source>
<translation>回転速度（°/Myr）</translation>
</message>
<message>
<source>Rate, anticlockwise</source>
<translation>回転速度（反時計回り）</translation>
</message>
<message>
<source>Rates and displacements cannot be mixed, and {parameter} is not of the same kind as the other input. Check 'Units' (UNITS).</source>
<translation>速度と変位は混在できません。{parameter} はもう一方の入力と種類が異なります。「単位」（UNITS）を確認してください。</translation>
</message>
<message>
<source>Rates are of slip below the locking depth, averaged over the resolved stretch. An unresolved fault need not be slow: the stations cannot fix its rate. Close parallel faults trade slip, and motion on a fault that the map lacks may be given to its neighbours.</source>
<translation>速度は固着深さより下のすべりで、解像できた区間の平均です。未解像の断層は遅いとは限らず、観測点から速度を決められないだけです。近接する平行な断層の間ではすべりがトレードオフし、地図にない断層の動きが隣の断層に割り当てられることがあります。</translation>
</message>
<message>
<source>Rates through time</source>
<translation>速度の時間変化</translation>
</message>
<message>
<source>Read as {unit}, the faster stations move at {speed:.3g} mm/yr, which is unusual. If that is wrong, set 'Units' (UNITS) and check the columns.</source>
<translation>{unit} として読むと、速いほうの観測点の速度は {speed:.3g} mm/yr となり、通常の範囲を外れています。誤りであれば、「単位」(UNITS) を指定し、列を確認してください。</translation>
</message>
<message>
<source>Read {count:,} faults.</source>
<translation>断層を {count:,} 本読み込みました。</translation>
</message>
<message>
<source>Read {count:,} points of track {name}.</source>
<translation>トラック {name} の {count:,} 点を読み込みました。</translation>
</message>
<message>
<source>Read {count:,} volcanoes.</source>
<translation>火山を {count:,} 件読み込みました。</translation>
</message>
<message>
<source>Read {count} stations.</source>
<translation>観測点を {count} 点読み込みました。</translation>
</message>
<message>
<source>Reading {parameter}.</source>
<translation>{parameter} を読み込んでいます。</translation>
</message>
<message>
<source>Reads a file of GNSS velocities into a station layer in mm/yr, which every algorithm takes.</source>
<translation>GNSS速度のファイルを読み込み、どのアルゴリズムにも入力できる mm/yr 単位の観測点レイヤを作成します。</translation>
</message>
<message>
<source>Reason</source>
<translation>理由</translation>
</message>
<message>
<source>Recovered</source>
<translation>復元結果</translation>
</message>
<message>
<source>Reference cross</source>
<translation>基準の十字</translation>
</message>
<message>
<source>Regularisation λ, east (km²)</source>
<translation>東西成分の正則化 λ（km²）</translation>
</message>
<message>
<source>Regularisation λ, north (km²)</source>
<translation>南北成分の正則化 λ（km²）</translation>
</message>
<message>
<source>Rejected stations (mm/yr)</source>
<translation>棄却した観測点（mm/yr）</translation>
</message>
<message>
<source>Rejection limit (sigmas)</source>
<translation>棄却のしきい値（σ の倍数）</translation>
</message>
<message>
<source>Rejects stations that disagree with what their neighbours predict without them.</source>
<translation>その点を除いた近傍の観測点からの予測と整合しない観測点を棄却します。</translation>
</message>
<message>
<source>Reliability</source>
<translation>信頼性</translation>
</message>
<message>
<source>Reliability (E = |value| / σ)</source>
<translation>信頼性（E = |値| / σ）</translation>
</message>
<message>
<source>Reliability threshold</source>
<translation>信頼性のしきい値</translation>
</message>
<message>
<source>Report</source>
<translation>レポート</translation>
</message>
<message>
<source>Report on the series</source>
<translation>時系列のレポート</translation>
</message>
<message>
<source>Residual / predicted sigma</source>
<translation>残差 / 予測標準偏差</translation>
</message>
<message>
<source>Residual against roughness</source>
<translation>粗さに対する残差</translation>
</message>
<message>
<source>Residuals</source>
<translation>残差</translation>
</message>
<message>
<source>Residuals at the stations</source>
<translation>観測点での残差</translation>
</message>
<message>
<source>Resolution</source>
<translation>分解能</translation>
</message>
<message>
<source>Resolution test</source>
<translation>分解能テスト</translation>
</message>
<message>
<source>Resolved (km)</source>
<translation>解像できた長さ（km）</translation>
</message>
<message>
<source>Resolved wavelength (km)</source>
<translation>分解できる波長（km）</translation>
</message>
<message>
<source>Restores the rotation of a plate or a pole to velocities from which it was taken.</source>
<translation>プレートまたはオイラー極の回転を除去した速度に、その回転を戻します。</translation>
</message>
<message>
<source>Right-lateral</source>
<translation>右横ずれ</translation>
</message>
<message>
<source>Right-lateral, not reliable</source>
<translation>右横ずれ（信頼性低）</translation>
</message>
<message>
<source>Rigidity (GPa)</source>
<translation>剛性率（GPa）</translation>
</message>
<message>
<source>Robust</source>
<translation>ロバスト</translation>
</message>
<message>
<source>Robust ignores stations that do not move with the majority. Tisserand weights all alike, and leaves the least motion.</source>
<translation>ロバストは、大多数と異なる動きをする観測点を無視します。ティスランは、すべての観測点を等しい重みで扱い、残る動きを最小にします。</translation>
</message>
<message>
<source>Rotation</source>
<translation>回転</translation>
</message>
<message>
<source>Rows of one series lie at different places. Name each station in a column 'station'.</source>
<translation>1つの時系列の中に、位置の異なる行があります。「station」列に各観測点の名前を記入してください。</translation>
</message>
<message>
<source>Rows of {parameter} that have no size or are off the Earth give no result: {rows}.</source>
<translation>{parameter} のうち、大きさがない行や地球上にない行からは結果が得られません: {rows}。</translation>
</message>
<message>
<source>STATIONS is not written, since {parameter} is empty.</source>
<translation>{parameter} が空欄のため、STATIONS は書き込まれません。</translation>
</message>
<message>
<source>Scale bar</source>
<translation>スケールバー</translation>
</message>
<message>
<source>Score</source>
<translation>スコア</translation>
</message>
<message>
<source>Screen stations for blunders</source>
<translation>観測点の異常値を検査</translation>
</message>
<message>
<source>Seasonal least squares</source>
<translation>季節変動を含む最小二乗法</translation>
</message>
<message>
<source>Seasonal least squares gives sigmas that allow for noise correlated in time. MIDAS withstands steps that are not listed. The plain line gives the covariance between stations, but its sigmas are optimistic.</source>
<translation>季節変動を含む最小二乗法は、時間相関のあるノイズを考慮した標準偏差を求めます。MIDASは、一覧にないステップに対して頑健です。直線近似は観測点間の共分散を求めますが、標準偏差は過小になります。</translation>
</message>
<message>
<source>Second invariant</source>
<translation>第2不変量</translation>
</message>
<message>
<source>Sections with their slip at depth and their creep. Trust those with 'resolved' over 0.5.</source>
<translation>深部すべりとクリープをもつ区間。'resolved' が0.5を超えるものを信頼してください。</translation>
</message>
<message>
<source>Segment length (km)</source>
<translation>セグメント長（km）</translation>
</message>
<message>
<source>Segments of {length:g} km would number {count:,.0f}, and the limit is {limit:,}. Raise 'Segment length' (SEGMENT), or select fewer faults.</source>
<translation>{length:g} km のセグメントは {count:,.0f} 個になりますが、上限は {limit:,} です。「セグメント長」(SEGMENT) を大きくするか、選択する断層を減らしてください。</translation>
</message>
<message>
<source>Segments with both rates, their sigmas and ratios E, and the sense of the larger.</source>
<translation>各セグメントは、2成分のひずみ速度、その標準偏差と比 E、大きいほうの成分のセンスを持ちます。</translation>
</message>
<message>
<source>Seismogenic thickness (km)</source>
<translation>地震発生層の厚さ（km）</translation>
</message>
<message>
<source>Series</source>
<translation>時系列</translation>
</message>
<message>
<source>Series that gave no velocity</source>
<translation>速度を求められなかった時系列</translation>
</message>
<message>
<source>Setting</source>
<translation>設定項目</translation>
</message>
<message>
<source>Settings</source>
<translation>設定</translation>
</message>
<message>
<source>Settings (JSON)</source>
<translation>設定（JSON）</translation>
</message>
<message>
<source>Settings: {values}.</source>
<translation>設定: {values}。</translation>
</message>
<message>
<source>Several columns are named '{name}'. Rename all but one.</source>
<translation>「{name}」という名前の列が複数あります。1つを残して名前を変更してください。</translation>
</message>
<message>
<source>Several sheets of {name} could be meant: {sheets}. Load one of them as a layer, or save it in a file of its own.</source>
<translation>{name} には候補となるシートが複数あります: {sheets}。1つをレイヤとして読み込むか、別のファイルに保存してください。</translation>
</message>
<message>
<source>Shapes of the triangles</source>
<translation>三角形の形状</translation>
</message>
<message>
<source>Shorter series are listed and left out, since the seasons would bias them.</source>
<translation>これより短い時系列は、季節変動による偏りが生じるため、一覧に示したうえで除外します。</translation>
</message>
<message>
<source>Shortest span (years)</source>
<translation>最短期間（年）</translation>
</message>
<message>
<source>Shortest wavelength recovered at half its size</source>
<translation>振幅の半分が復元される最短波長</translation>
</message>
<message>
<source>Sigmas of {count} stations were raised to {floor:g} mm/yr.</source>
<translation>観測点 {count} 点の標準偏差を {floor:g} mm/yr に引き上げました。</translation>
</message>
<message>
<source>Skipped rows</source>
<translation>スキップした行</translation>
</message>
<message>
<source>Slip is resolved along {resolved:,.0f} of the {fitted:,.0f} km of faults that were fitted.</source>
<translation>当てはめた断層 {fitted:,.0f} km のうち {resolved:,.0f} km ですべりを解像できました。</translation>
</message>
<message>
<source>Smaller sigmas are raised to this. Use it where the stated ones are too good to be true.</source>
<translation>これより小さい標準偏差をこの値に引き上げます。入力の標準偏差が非現実的に小さい場合に使ってください。</translation>
</message>
<message>
<source>Smallest angle (degrees)</source>
<translation>最小角（度）</translation>
</message>
<message>
<source>Smoothing distance (km)</source>
<translation>平滑化距離（km）</translation>
</message>
<message>
<source>Smoothing distance D</source>
<translation>平滑化距離 D</translation>
</message>
<message>
<source>Smoothing distance D (km)</source>
<translation>平滑化距離 D（km）</translation>
</message>
<message>
<source>Smoothing factor δ (km)</source>
<translation>平滑化係数 δ（km）</translation>
</message>
<message>
<source>Smoothing α²</source>
<translation>平滑化 α²</translation>
</message>
<message>
<source>So many rejections point to mixed reference frames, or to deformation that the stations are too sparse for. Check the input, or raise {parameter}.</source>
<translation>棄却がこれほど多い場合、基準系が混在しているか、変形に対して観測点が疎すぎることが考えられます。入力を確認するか、{parameter} を大きくしてください。</translation>
</message>
<message>
<source>Some stations lie where {crs} has no grid. Check the layer's CRS.</source>
<translation>{crs} の範囲外にある観測点があります。レイヤの CRS を確認してください。</translation>
</message>
<message>
<source>Sorts fault segments or volcanoes by how sure their signal is, and numbers them in e_rank.</source>
<translation>断層セグメントまたは火山をシグナルの確かさで並べ、e_rank に番号を付けます。</translation>
</message>
<message>
<source>Spacing (km)</source>
<translation>間隔 (km)</translation>
</message>
<message>
<source>Spacing of the principal axes and the velocity arrows. By default what reads well.</source>
<translation>主ひずみ軸と速度の矢印の間隔です。デフォルトは見やすい間隔です。</translation>
</message>
<message>
<source>Splines at the edge</source>
<translation>境界でのスプライン</translation>
</message>
<message>
<source>Splits the velocities into a rigid rotation, a signal that neighbours share, and noise, and predicts the signal from its covariance (Biagi and Dermanis). Also known as kriging.</source>
<translation>速度を剛体回転、近傍で共通するシグナル、ノイズに分け、共分散からシグナルを予測します（Biagi and Dermanis）。クリギングとも呼ばれます。</translation>
</message>
<message>
<source>Spread between methods</source>
<translation>手法間のばらつき</translation>
</message>
<message>
<source>Spread between methods (nanostrain/yr)</source>
<translation>手法間のばらつき（nanostrain/yr）</translation>
</message>
<message>
<source>Stable area</source>
<translation>安定域</translation>
</message>
<message>
<source>Stable stations</source>
<translation>安定な観測点</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>標準偏差</translation>
</message>
<message>
<source>Standard error</source>
<translation>標準誤差</translation>
</message>
<message>
<source>Start here. It learns where the field is sharp and in which direction, stays smooth where the data are smooth, and discounts stations that are blunders. The report names those stations and checks the error bars.</source>
<translation>まずはこの手法を使ってください。場が急変する場所と方向をデータから推定し、データが滑らかな場所では滑らかさを保ち、異常値の観測点の重みを下げます。レポートには、該当する観測点と誤差の検証結果が示されます。</translation>
</message>
<message>
<source>Started from collocation</source>
<translation>コロケーションから開始</translation>
</message>
<message>
<source>Stated sigmas</source>
<translation>入力の標準偏差</translation>
</message>
<message>
<source>Station</source>
<translation>観測点</translation>
</message>
<message>
<source>Station name</source>
<translation>観測点名</translation>
</message>
<message>
<source>Station or file</source>
<translation>観測点またはファイル</translation>
</message>
<message>
<source>Station residuals (mm/yr)</source>
<translation>観測点の残差（mm/yr）</translation>
</message>
<message>
<source>Station velocities</source>
<translation>観測点の速度</translation>
</message>
<message>
<source>Station weights</source>
<translation>観測点の重み</translation>
</message>
<message>
<source>Stations</source>
<translation>観測点</translation>
</message>
<message>
<source>Stations (mm/yr)</source>
<translation>観測点（mm/yr）</translation>
</message>
<message>
<source>Stations by block (mm/yr)</source>
<translation>ブロック別の観測点（mm/yr）</translation>
</message>
<message>
<source>Stations differ from their neighbours' prediction {factor:.1f} times as much as their sigmas allow. This method's sigmas ignore misfit, so they are too small and E is too large. Set 'Least sigma' (SIGMA_FLOOR), or use a method that estimates the noise.</source>
<translation>観測点と近傍からの予測との差が、標準偏差から見込まれる大きさの {factor:.1f} 倍あります。この手法の標準偏差はミスフィットを考慮しないため過小で、E は過大です。「標準偏差の下限」(SIGMA_FLOOR) を指定するか、ノイズを推定する手法を使ってください。</translation>
</message>
<message>
<source>Stations nearby were discounted</source>
<translation>近くの観測点の重みを下げた</translation>
</message>
<message>
<source>Stations not discounted</source>
<translation>重みを下げていない観測点</translation>
</message>
<message>
<source>Stations of the swath</source>
<translation>帯状範囲内の観測点</translation>
</message>
<message>
<source>Stations of the swath (km, mm/yr)</source>
<translation>帯状範囲内の観測点（km、mm/yr）</translation>
</message>
<message>
<source>Stations that any strain-rate algorithm takes as they are.</source>
<translation>どのひずみ速度アルゴリズムにもそのまま入力できる観測点です。</translation>
</message>
<message>
<source>Stations times days exceed the limit of {limit:,}. Choose a shorter time with START and END, or put one region's series in a folder.</source>
<translation>観測点数と日数の積が上限の {limit:,} を超えています。START と END で期間を短くするか、1 つの地域の時系列だけをフォルダに入れてください。</translation>
</message>
<message>
<source>Stations used</source>
<translation>使用した観測点数</translation>
</message>
<message>
<source>Stations with weight</source>
<translation>重みを持つ観測点</translation>
</message>
<message>
<source>Stations within half of this to either side are shown. The map is read on the line.</source>
<translation>測線の両側それぞれ、この幅の半分以内にある観測点を表示します。分布図の値は測線上で読み取ります。</translation>
</message>
<message>
<source>Stations within the mask radius</source>
<translation>マスク半径内の観測点数</translation>
</message>
<message>
<source>Stations without a value</source>
<translation>値のない観測点</translation>
</message>
<message>
<source>Steady rates, seasons, steps and what all stations share are taken out. Only the folder is needed. To play the maps, open the Temporal Controller (the clock in the toolbar).</source>
<translation>定常速度、季節変動、ステップ、全観測点に共通する変動を取り除きます。必要なのはフォルダだけです。地図を再生するには、時系列コントローラ（ツールバーの時計）を開いてください。</translation>
</message>
<message>
<source>Steps</source>
<translation>ステップ</translation>
</message>
<message>
<source>Strain at points</source>
<translation>指定地点のひずみ速度</translation>
</message>
<message>
<source>Strain on faults</source>
<translation>断層上のひずみ速度</translation>
</message>
<message>
<source>Strain on faults (nanostrain/yr)</source>
<translation>断層上のひずみ速度（nanostrain/yr）</translation>
</message>
<message>
<source>Strain on faults and at volcanoes, ranked by E</source>
<translation>断層と火山のひずみ速度（Eで順位付け）</translation>
</message>
<message>
<source>Strain rate</source>
<translation>ひずみ速度</translation>
</message>
<message>
<source>Strain rate (recommended)</source>
<translation>ひずみ速度（推奨）</translation>
</message>
<message>
<source>Strain rate by B-splines with ABIC</source>
<translation>BスプラインとABICによるひずみ速度</translation>
</message>
<message>
<source>Strain rate by Delaunay triangles</source>
<translation>ドロネー三角形によるひずみ速度</translation>
</message>
<message>
<source>Strain rate by a thin elastic sheet</source>
<translation>弾性薄板によるひずみ速度</translation>
</message>
<message>
<source>Strain rate by distance-weighted least squares (Shen)</source>
<translation>距離重み付き最小二乗法によるひずみ速度（Shen）</translation>
</message>
<message>
<source>Strain rate by least-squares collocation</source>
<translation>最小二乗コロケーションによるひずみ速度</translation>
</message>
<message>
<source>Strain rate by multiquadric collocation</source>
<translation>マルチクアドリック・コロケーションによるひずみ速度</translation>
</message>
<message>
<source>Strain rate by multiquadric functions</source>
<translation>マルチクアドリック関数によるひずみ速度</translation>
</message>
<message>
<source>Strain rates are the same in every frame. Plates are those of the ITRF2014 plate motion model (Altamimi et al. 2017), and need velocities in the ITRF.</source>
<translation>ひずみ速度はどの基準系でも同じです。プレートはITRF2014プレート運動モデル（Altamimi et al. 2017）のもので、ITRFでの速度が必要です。</translation>
</message>
<message>
<source>Strain through time</source>
<translation>ひずみの時間変化</translation>
</message>
<message>
<source>Strain through time needs {least} stations, and {count} can be used. {reasons}</source>
<translation>ひずみの時間変化には {least} 点の観測点が必要ですが、使えるのは {count} 点です。{reasons}</translation>
</message>
<message>
<source>Strongest reliable contraction</source>
<translation>信頼できる最大の収縮</translation>
</message>
<message>
<source>Strongest reliable extension</source>
<translation>信頼できる最大の膨張</translation>
</message>
<message>
<source>Strongest reliable shear</source>
<translation>信頼できる最大のせん断</translation>
</message>
<message>
<source>Such as 2012-01-01 or 2012.5. Empty: from the beginning.</source>
<translation>例: 2012-01-01、2012.5。空欄の場合は最初からです。</translation>
</message>
<message>
<source>Such as 2020-12-31, which is 2021.0. Empty: to the end.</source>
<translation>例: 2020-12-31（2021.0 に相当）。空欄の場合は最後までです。</translation>
</message>
<message>
<source>Such as 2020-12-31, whose end is 2021.0. Empty: to the end.</source>
<translation>例: 2020-12-31（2021.0 に相当）。空欄の場合は最後までです。</translation>
</message>
<message>
<source>Summary</source>
<translation>概要</translation>
</message>
<message>
<source>Swelling or shrinking points, such as volcanoes, were fitted near {names}.</source>
<translation>火山などの膨張源または収縮源を、{names} の付近に当てはめました。</translation>
</message>
<message>
<source>Synthetic faults</source>
<translation>合成データの断層</translation>
</message>
<message>
<source>Synthetic stations (mm/yr)</source>
<translation>合成データの観測点（mm/yr）</translation>
</message>
<message>
<source>Synthetic true field (mm/yr, nanostrain/yr)</source>
<translation>合成データの真の場（mm/yr、nanostrain/yr）</translation>
</message>
<message>
<source>Synthetic volcanoes</source>
<translation>合成データの火山</translation>
</message>
<message>
<source>TOTAL_WEIGHT has no effect, since DISTANCE fixes the smoothing distance.</source>
<translation>DISTANCE で平滑化距離が固定されているため、TOTAL_WEIGHT は効果がありません。</translation>
</message>
<message>
<source>Table with a header</source>
<translation>ヘッダ付きのテーブル</translation>
</message>
<message>
<source>Takes a rigid rotation out of the velocities, so that the arrows show the deformation.</source>
<translation>速度から剛体回転を除去し、矢印が変形を表すようにします。</translation>
</message>
<message>
<source>Testing {method}</source>
<translation>{method} を検証しています</translation>
</message>
<message>
<source>Tests its six kernels as six methods, as Chen et al. do.</source>
<translation>Chen らと同様に、6 つのカーネルを 6 つの手法として検証します。</translation>
</message>
<message>
<source>That is the moment of one earthquake of Mw {size:.1f}.</source>
<translation>これは Mw {size:.1f} の地震1回分のモーメントです。</translation>
</message>
<message>
<source>That part of the unit vector from the ground to the satellite.</source>
<translation>地表から衛星へ向かう単位ベクトルのその成分。</translation>
</message>
<message>
<source>The CRS {name} is a site's own grid, which has no place on the Earth and cannot be reprojected. Assign the layer a projected CRS in the same unit, such as the site's UTM zone, and set 'Components' (COMPONENTS) to the layer's grid.</source>
<translation>CRS {name} は現場独自の座標系で、地球上の位置を持たず、再投影できません。現場の UTM ゾーンなど同じ単位の投影 CRS をレイヤに割り当て、「成分」(COMPONENTS) をレイヤの座標軸方向にしてください。</translation>
</message>
<message>
<source>The CRS {name} is no map of the Earth. Reproject to EPSG:4326, or to another map CRS.</source>
<translation>CRS {name} は地球の地図用の座標系ではありません。EPSG:4326 または他の地図用CRSに再投影してください。</translation>
</message>
<message>
<source>The FIELD output of a strain-rate algorithm: the raster with a band for every quantity.</source>
<translation>ひずみ速度アルゴリズムの FIELD 出力（すべての量をバンドとして持つラスタ）です。</translation>
</message>
<message>
<source>The ITRF2014 plate model has no plate '{code}'. Give one of {codes} as 'Plate' (PLATE), or use the frame of a pole.</source>
<translation>ITRF2014プレートモデルに「{code}」というプレートはありません。「プレート」(PLATE) に {codes} のいずれかを指定するか、オイラー極の基準系を使ってください。</translation>
</message>
<message>
<source>The area cannot be shown in {crs}. Choose another 'Output CRS' (TARGET_CRS).</source>
<translation>この地域は {crs} では表示できません。別の「出力CRS」(TARGET_CRS) を選んでください。</translation>
</message>
<message>
<source>The centre alone can miss a volcano inside the cell, or give it the wrong sign.</source>
<translation>中心の値だけでは、セル内の火山を見落としたり、符号を誤ったりすることがあります。</translation>
</message>
<message>
<source>The coefficients' covariance alone would give sigmas that shrink away from the stations. So the sigmas also allow for the strain changing across a gap as fast as it does between nearby stations.</source>
<translation>係数の共分散だけでは、観測点から離れるほど標準偏差が小さくなってしまいます。そのため標準偏差には、空白域でもひずみが近接する観測点間と同じ割合で変化する可能性を含めています。</translation>
</message>
<message>
<source>The columns from left to right, among name lon lat ve vn se sn corr vu su, with - for one to pass over. It overrides the format and any header.</source>
<translation>左から順に、列を name lon lat ve vn se sn corr vu su で指定します。読み飛ばす列は - とします。形式やヘッダより優先されます。</translation>
</message>
<message>
<source>The columns must hold numbers and be equally long.</source>
<translation>各列は数値で、同じ長さである必要があります。</translation>
</message>
<message>
<source>The columns {columns} seem to give a speed and a direction, not east and north velocities. Name one 'speed' and one 'azimuth' (degrees clockwise from north), and leave VE_FIELD and VN_FIELD empty. Or use those two words in 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>列 {columns} は、東向き・北向きの速度ではなく、速さと方向のようです。一方を「speed」、もう一方を「azimuth」（北から時計回りの度）と名付け、VE_FIELD と VN_FIELD は空にしてください。または「速度をインポート」の「列の順序」(COLUMNS) でこの 2 語を使ってください。</translation>
</message>
<message>
<source>The columns {columns} were taken as true east and north, but grid north in {crs} is up to {angle:.1f}° from true north here. If they run along x and y, set 'Components' (COMPONENTS) to the layer's grid.</source>
<translation>列 {columns} を真東・真北方向とみなしましたが、ここでは {crs} の方眼北が真北から最大 {angle:.1f}° ずれています。x 軸と y 軸に沿う場合は、「成分」(COMPONENTS) をレイヤの座標軸方向にしてください。</translation>
</message>
<message>
<source>The computation broke down: {reason}</source>
<translation>計算に失敗しました: {reason}</translation>
</message>
<message>
<source>The computer ran out of memory. Use fewer stations or larger cells, or close other programs.</source>
<translation>メモリが不足しました。観測点を減らすか、セルを大きくするか、他のプログラムを終了してください。</translation>
</message>
<message>
<source>The covariance file (ERRORS) lacks {count} of the stations: {names}. Choose the file that was written together with these velocities, or leave it empty.</source>
<translation>共分散ファイル (ERRORS) に、観測点 {count} 点がありません: {names}。この速度と同時に出力されたファイルを選ぶか、空欄にしてください。</translation>
</message>
<message>
<source>The covariance file (ERRORS) {name} cannot be read: {reason}. Check its path.</source>
<translation>共分散ファイル (ERRORS) {name} を読み込めません: {reason}。パスを確認してください。</translation>
</message>
<message>
<source>The covariance file {name} was written by a newer GNSS Strain. Update the plugin.</source>
<translation>共分散ファイル {name} は、より新しいバージョンの GNSS Strain で作成されています。プラグインを更新してください。</translation>
</message>
<message>
<source>The covariances that were tried</source>
<translation>試した共分散関数</translation>
</message>
<message>
<source>The curves are read from {name}. Bands and bars are ±1σ.</source>
<translation>曲線は {name} から読み取ったものです。帯とエラーバーは ±1σ です。</translation>
</message>
<message>
<source>The date {text} could be {first} or {second}. Write dates as year-month-day: 2015-12-31.</source>
<translation>日付 {text} は {first} とも {second} とも解釈できます。日付は 2015-12-31 のように年-月-日で記入してください。</translation>
</message>
<message>
<source>The density, on the cells of the field.</source>
<translation>場の各セルでの面密度です。</translation>
</message>
<message>
<source>The direction of flight, clockwise from north, of a radar that looks right: a number or a raster. Sentinel-1 has about −12 ascending and 192 descending.</source>
<translation>右向きに観測するレーダーの進行方向（北から時計回り）。数値またはラスタ。Sentinel-1 では北行が約 −12、南行が約 192 です。</translation>
</message>
<message>
<source>The equations have no stable solution with these settings. Leave the method's settings empty, or raise 'Merge distance' (MERGE_DISTANCE) if stations nearly coincide.</source>
<translation>この設定では方程式の安定な解が得られません。手法の設定を空欄にするか、ほぼ同じ位置に観測点がある場合は「統合距離」(MERGE_DISTANCE) を大きくしてください。</translation>
</message>
<message>
<source>The error bars are somewhat narrow: {share:.0%} of the leave-one-out residuals are within 1.96 σ, where 95% should be.</source>
<translation>誤差はやや狭すぎます。一点抜き残差の {share:.0%} が 1.96 σ 以内ですが、95% であるべきです。</translation>
</message>
<message>
<source>The error bars fail their check where the strain is greatest: {share:.0%} of the leave-one-out residuals there are within 1.96 σ, where 95% should be. Take the sigmas of the map's extremes as too small. Faults or volcanoes that the fit was not given may be why.</source>
<translation>ひずみが最大の場所で誤差が検証に合格しません。そこでは一点抜き残差の {share:.0%} が 1.96 σ 以内ですが、95% であるべきです。図の極値の標準偏差は過小と考えてください。与えていない断層や火山が原因かもしれません。</translation>
</message>
<message>
<source>The error bars fail their check: {share:.0%} of the leave-one-out residuals are within 1.96 σ, where 95% should be. Take the sigmas as too small.</source>
<translation>誤差が検証に合格しません。一点抜き残差の {share:.0%} が 1.96 σ 以内ですが、95% であるべきです。標準偏差は過小と考えてください。</translation>
</message>
<message>
<source>The error bars pass their check, and are wider than these stations need.</source>
<translation>誤差は検証に合格しましたが、これらの観測点に必要な幅より広くなっています。</translation>
</message>
<message>
<source>The error bars pass their check: {share:.0%} of the leave-one-out residuals are within 1.96 σ, and {strained:.0%} where the strain is greatest.</source>
<translation>誤差は検証に合格しました。一点抜き残差の {share:.0%} が 1.96 σ 以内で、ひずみが最大の場所では {strained:.0%} です。</translation>
</message>
<message>
<source>The events with their maps, and curves with 95% bands.</source>
<translation>イベントとその地図、および 95% 区間付きの曲線です。</translation>
</message>
<message>
<source>The extent holds no station. Check 'Extent' (EXTENT) and its CRS. Across the date line, write 170,190 for 170°E to 170°W.</source>
<translation>範囲内に観測点がありません。「範囲」(EXTENT) とそのCRSを確認してください。日付変更線をまたぐ場合、東経170°から西経170°までは 170,190 と書きます。</translation>
</message>
<message>
<source>The extent must be west, east, south, north in degrees, and have an area.</source>
<translation>範囲は西、東、南、北の順に度単位で指定し、面積を持つ必要があります。</translation>
</message>
<message>
<source>The fastest of the {count} faults that have a resolved stretch (mm/yr)</source>
<translation>解像できた区間をもつ断層 {count} 本のうち速いもの（mm/yr）</translation>
</message>
<message>
<source>The fault map did harm: {errors}. Check it, or leave it out.</source>
<translation>断層図は結果を悪化させました: {errors}。断層図を確認するか、使わないでください。</translation>
</message>
<message>
<source>The fault map helped: {errors}.</source>
<translation>断層図は役立ちました: {errors}。</translation>
</message>
<message>
<source>The fault map made no difference beyond chance: {errors}.</source>
<translation>断層図による差は偶然の範囲内です: {errors}。</translation>
</message>
<message>
<source>The faults have no column '{name}' for '{role}'. Choose one of {columns}.</source>
<translation>断層に「{role}」の列「{name}」がありません。{columns} から選んでください。</translation>
</message>
<message>
<source>The faults near the stations make {count:,.0f} sections, and the limit is {limit:,}. Select the faster or longer ones, or those of one catalogue, and give those as FAULTS.</source>
<translation>観測点付近の断層は {count:,.0f} 区間になり、上限は {limit:,} です。すべりの速い断層や長い断層、または一つのカタログの断層を選択して、FAULTS に指定してください。</translation>
</message>
<message>
<source>The field is forced to zero at the edge (EDGE), which invents strain of the opposite sign around the network. Use this only to see that effect.</source>
<translation>場は境界でゼロに固定されており (EDGE)、観測網の周囲に逆符号の見かけのひずみが生じます。この効果を確かめる目的にだけ使ってください。</translation>
</message>
<message>
<source>The figure '{name}' still has the earlier run's axes and credit. Make it again.</source>
<translation>図「{name}」の主ひずみ軸と出典は以前の実行のままです。図を作り直してください。</translation>
</message>
<message>
<source>The file has no header that matches its {count} columns, and they fit no known format. Its first row is: {row}. Give 'Column order' (COLUMNS) in 'Import velocities', such as 'name lon lat ve vn' or 'lon lat ve vn se sn', or add a header.</source>
<translation>ファイルには {count} 個の列に対応するヘッダがなく、既知の形式にも一致しません。先頭行: {row}。「速度をインポート」の「列の順序」(COLUMNS) に「name lon lat ve vn」や「lon lat ve vn se sn」のように指定するか、ヘッダを追加してください。</translation>
</message>
<message>
<source>The file has no header, and its columns can be read in more than one way: {readings}. Give the right one as 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>ファイルにヘッダがなく、列を複数の方法で解釈できます: {readings}。「速度をインポート」の「列の順序」(COLUMNS) に正しいものを指定してください。</translation>
</message>
<message>
<source>The file has no header, so the order of its columns is a guess: '{order}', as in its first row, '{row}'. The numbers also allow: {others}. Give the order as 'Column order' (COLUMNS) in 'Import velocities', to correct or to confirm it.</source>
<translation>ファイルにヘッダーがないため、列の順序は推測です: 「{order}」（最初の行は「{row}」）。数値からは次の可能性もあります: {others}。訂正または確定するには、「速度をインポート」で「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>The file has {count} columns, too few for {order}. Check 'Format' (FORMAT) and 'Column order' (COLUMNS).</source>
<translation>ファイルの列は {count} 個で、{order} には足りません。「形式」(FORMAT) と「列の順序」(COLUMNS) を確認してください。</translation>
</message>
<message>
<source>The finest detail that the spline can hold. By default under the station spacing.</source>
<translation>スプラインで表現できる最も細かい構造の大きさです。デフォルトは観測点間隔より小さい値です。</translation>
</message>
<message>
<source>The first {shown} of {count} places, with 95% bands. Upright lines are the strongest events. A curve breaks where too few stations are near.</source>
<translation>{count} 地点のうち最初の {shown} 地点を 95% 区間付きで示します。縦線は特に強いイベントです。近くの観測点が少なすぎる期間は曲線が途切れます。</translation>
</message>
<message>
<source>The fitted dilatation minus the divergence of the fitted velocities.</source>
<translation>推定した面積ひずみ速度から、推定速度の発散を引いた値です。</translation>
</message>
<message>
<source>The format is recognised from the content: GMT psvelo, GLOBK, PBO/GAGE, NGL MIDAS, VISR, StrainTool, Strain_2D, SSC, SINEX, or any table or spreadsheet with a header. Several solutions of one station become one. The log names each row that cannot be used.</source>
<translation>形式は内容から判定します。GMT psvelo、GLOBK、PBO/GAGE、NGL MIDAS、VISR、StrainTool、Strain_2D、SSC、SINEX、およびヘッダ付きの任意のテーブルやスプレッドシートに対応します。同じ観測点の複数の解は1つにまとめます。使用できない行はすべてログに示します。</translation>
</message>
<message>
<source>The four curves with their error bands, and the stations.</source>
<translation>誤差の帯が付いた4本の曲線と、観測点を示します。</translation>
</message>
<message>
<source>The frame '{frame}' needs {parameters}. Fill that in, or choose another 'Frame' (FRAME).</source>
<translation>基準系「{frame}」には {parameters} が必要です。入力するか、別の「基準系」(FRAME) を選んでください。</translation>
</message>
<message>
<source>The frame is '{frame}', so these have no effect: {parameters}.</source>
<translation>基準系が「{frame}」のため、次の設定は効果がありません: {parameters}。</translation>
</message>
<message>
<source>The frame's pole is at longitude {lon:.5f}°, latitude {lat:.5f}°, and its rate is {rate:.7f}°/Myr.</source>
<translation>基準系のオイラー極は経度 {lon:.5f}°、緯度 {lat:.5f}° で、回転速度は {rate:.7f}°/Myr です。</translation>
</message>
<message>
<source>The geologic rates told the fit how much slip to expect, so the two are not quite independent. Opening is turned into slip down the dip where the map gives a dip under {dip:g}°.</source>
<translation>地質学的速度は予想されるすべり量として当てはめに使われたため、両者は完全には独立ではありません。地図の傾斜角が {dip:g}° 未満の場合、開口は傾斜方向のすべりに換算しています。</translation>
</message>
<message>
<source>The grid would have {columns:,.0f} × {rows:,.0f} cells, and the limit is {limit:,} in all. Raise 'Cell size' (CELL_SIZE), which is in the units of the output CRS, or shrink 'Extent' (EXTENT).</source>
<translation>グリッドが {columns:,.0f} × {rows:,.0f} セルになりますが、上限は合計 {limit:,} です。「セルサイズ」(CELL_SIZE、出力CRSの単位) を大きくするか、「範囲」(EXTENT) を狭めてください。</translation>
</message>
<message>
<source>The header leaves room for doubt. Check that these columns were rightly taken: {columns}.</source>
<translation>ヘッダに曖昧な点があります。次の列が正しく選ばれているか確認してください: {columns}。</translation>
</message>
<message>
<source>The input has more than {limit:,} stations, which is the limit. Select a region of it, and give that as the stations (INPUT).</source>
<translation>入力の観測点が上限の {limit:,} 点を超えています。一部の地域を選択し、それを観測点 (INPUT) として指定してください。</translation>
</message>
<message>
<source>The input says that its velocities are in {stated}, but they were read as {unit}, as chosen under 'Units' (UNITS).</source>
<translation>入力には速度の単位が {stated} と記載されていますが、「単位」(UNITS) の指定に従い {unit} として読み込みました。</translation>
</message>
<message>
<source>The kernel with exponent 1 is a polynomial: it gives one even strain for the whole network, whatever δ (SMOOTHING) is, and its sigmas are those of that mean and not of each place.</source>
<translation>指数1のカーネルは多項式です。δ (SMOOTHING) の値に関係なく観測網全体で一様なひずみとなり、標準偏差も各地点のものではなく、その平均値のものです。</translation>
</message>
<message>
<source>The largest residuals (mm/yr)</source>
<translation>特に大きい残差（mm/yr）</translation>
</message>
<message>
<source>The line of sight runs more north-south than east-west, which is rare. Check that EAST and NORTH are not swapped, and that HEADING is the direction of flight, in degrees.</source>
<translation>視線方向が東西よりも南北に向いており、これはまれです。EAST と NORTH が入れ替わっていないか、HEADING が度単位の進行方向であるかを確認してください。</translation>
</message>
<message>
<source>The map has only {columns} × {rows} cells, each about {km:,g} km across. {parameter} is in {unit}. Give a smaller size, or leave it empty.</source>
<translation>図のセルは {columns} × {rows} 個しかなく、1 セルは約 {km:,g} km です。{parameter} の単位は{unit}です。より小さい値を指定するか、空欄にしてください。</translation>
</message>
<message>
<source>The marks are so close that 'Merge distance' (MERGE_DISTANCE) was lowered from its default to {distance:g} m. Any other value is taken as given.</source>
<translation>標点が非常に近いため、「統合距離」(MERGE_DISTANCE) を既定値から {distance:g} m に下げました。既定値以外の値はそのまま使われます。</translation>
</message>
<message>
<source>The mean error is the mean length of the error vectors, and the bias is the length of their mean. p is the chance of so large a gap to the winner between equally good methods. These errors are of velocity: a method that passes through every station can predict well and still map noise as strain.</source>
<translation>平均誤差は誤差ベクトルの長さの平均、バイアスは誤差ベクトルの平均の長さです。p は、同等の性能の手法間で、最良の手法との差がこれほど大きくなる確率です。これらは速度の誤差です。すべての観測点を通る手法は、予測が良好でも、ノイズをひずみとして描くことがあります。</translation>
</message>
<message>
<source>The median resolved wavelength is {median:g} km. It is under {least:g} km in a tenth of the cells, and over {most:g} km in another tenth.</source>
<translation>分解できる波長の中央値は {median:g} km です。セルの 1 割では {least:g} km 未満、別の 1 割では {most:g} km を超えます。</translation>
</message>
<message>
<source>The methods were fitted to {stations} stations and tested at {points} check points.</source>
<translation>各手法を観測点 {stations} 点に当てはめ、チェックポイント {points} 点で検証しました。</translation>
</message>
<message>
<source>The network covariance is limited to {limit:,} stations. Put the series of one region in a folder of their own, or choose another method.</source>
<translation>観測網の共分散を求められるのは {limit:,} 点までです。1つの地域の時系列を別のフォルダに分けるか、別の手法を選んでください。</translation>
</message>
<message>
<source>The network is so wide that the maps blur what is smaller than {km:.0f} km. For finer ones, put one region's series in a folder.</source>
<translation>観測網が広いため、{km:.0f} km より小さい変動は地図上でぼやけます。より細かい地図には、1 つの地域の時系列だけをフォルダに入れてください。</translation>
</message>
<message>
<source>The network was fitted in {count} overlapping tiles of {least} to {most} stations, which are blended smoothly. Each tile chose for itself the settings that were left empty.</source>
<translation>観測網を、観測点 {least}～{most} 点からなる互いに重なる {count} 個のタイルに分けて推定し、滑らかにつなぎました。空欄の設定はタイルごとに選ばれました。</translation>
</message>
<message>
<source>The paper weights all stations equally. ABIC can choose between that and the sigmas.</source>
<translation>原論文ではすべての観測点を等しい重みで扱います。等重みと標準偏差による重みのどちらにするかを、ABICで選ぶこともできます。</translation>
</message>
<message>
<source>The paper weights all stations equally. By default between that and the sigmas.</source>
<translation>論文ではすべての観測点を等しい重みとします。デフォルトではそれと標準偏差による重みの中間です。</translation>
</message>
<message>
<source>The place of the pole is poorly known, because the network is small or hardly moves. Use the rotation only near the stations.</source>
<translation>観測網が小さいか、ほとんど動いていないため、オイラー極の位置はよく決まりません。この回転は観測点の近くでのみ使ってください。</translation>
</message>
<message>
<source>The plain line assumes no correlation in time, so its sigmas, and those of any strain made from them, are optimistic: often by five to ten times.</source>
<translation>直線近似は時間相関がないと仮定するため、その標準偏差と、そこから求めたひずみの標準偏差は過小になります。実際の5分の1から10分の1になることもよくあります。</translation>
</message>
<message>
<source>The plate's rotation is from the ITRF2014 plate motion model (Altamimi et al. 2017).</source>
<translation>プレートの回転は、ITRF2014プレート運動モデル（Altamimi et al. 2017）によります。</translation>
</message>
<message>
<source>The points of the curves</source>
<translation>曲線上の点の値</translation>
</message>
<message>
<source>The points show what the best rigid rotation leaves, so compare them with the curve that is less the rotation. The likelihood follows the differences between neighbours, so even that may miss them.</source>
<translation>点は最適な剛体回転を除いた残りを示すため、回転を除去した曲線と比べてください。尤度は近傍の観測点間の差に従うため、その曲線でも点から外れることがあります。</translation>
</message>
<message>
<source>The points with every quantity, unmasked; 'supported' is the mask's verdict.</source>
<translation>すべての量を持つポイントで、マスクは適用しません。「supported」はマスクの判定結果です。</translation>
</message>
<message>
<source>The points with the rotation's velocity and its sigmas.</source>
<translation>回転による速度とその標準偏差を持つポイントです。</translation>
</message>
<message>
<source>The polygons of 'Stable area' (STABLE) hold {count} stations, and a frame needs at least 2. Enlarge them, or check their CRS.</source>
<translation>「安定域」(STABLE) のポリゴン内の観測点は {count} 点ですが、基準系には2点以上必要です。ポリゴンを広げるか、そのCRSを確認してください。</translation>
</message>
<message>
<source>The rate is in degrees per million years, anticlockwise about the pole. Residual arrows that point the same way over an area show that the stations are not one rigid plate.</source>
<translation>回転速度の単位は度/百万年で、オイラー極のまわりの反時計回りです。ある地域で残差の矢印が同じ方向を向いている場合、観測点は単一の剛体プレート上にはありません。</translation>
</message>
<message>
<source>The rate of change of area, exx + eyy. Contraction is negative.</source>
<translation>面積の変化率 exx + eyy です。収縮が負です。</translation>
</message>
<message>
<source>The residuals are {factor:.1f} times what the sigmas allow: the stations do not move as one rigid plate, or their sigmas are too small. The errors of the rotation were widened by that factor.</source>
<translation>残差が、標準偏差から見込まれる大きさの {factor:.1f} 倍あります。観測点が単一の剛体プレートとして動いていないか、標準偏差が過小です。回転の誤差をこの倍率で拡大しました。</translation>
</message>
<message>
<source>The rotation</source>
<translation>回転</translation>
</message>
<message>
<source>The rotation is estimated together with the signal, by generalised least squares. Its errors allow for the signal, so they are wider than those of a rigid plate.</source>
<translation>回転は、一般化最小二乗法でシグナルと同時に推定します。その誤差はシグナルを考慮するため、剛体プレートの場合より大きくなります。</translation>
</message>
<message>
<source>The same bands as an estimator's full field, with sigmas of zero.</source>
<translation>各推定手法の「全成分の場」と同じバンドを持ち、標準偏差は0です。</translation>
</message>
<message>
<source>The series are in different reference frames: {frames}. A map of strain would show the difference between the frames as deformation. Use series of one frame.</source>
<translation>時系列の基準系が異なります: {frames}。このままでは、基準系の違いが変形としてひずみの分布図に現れます。同じ基準系の時系列を使ってください。</translation>
</message>
<message>
<source>The series with their fits and steps, and those that were left out.</source>
<translation>時系列とその当てはめ結果、ステップ、および除外した時系列を示します。</translation>
</message>
<message>
<source>The shortest wavelength of strain that is recovered at half its size.</source>
<translation>振幅の半分が復元されるひずみの最短波長です。</translation>
</message>
<message>
<source>The sigma includes the noise of the station and the uncertainty of the prediction. Noise alone passes 3.5 at no more than one station in 500.</source>
<translation>σ には観測点のノイズと予測の不確かさが含まれます。ノイズだけで 3.5 を超えるのは 500 観測点に 1 点以下です。</translation>
</message>
<message>
<source>The sigmas of this method are formal: they carry the stations' stated errors through the fit and ignore misfit. They do not grow where the strain is far from uniform, as at a fault, or where the stated errors are too small.</source>
<translation>この手法の標準偏差は形式誤差です。観測点の入力誤差を伝播させたもので、ミスフィットを考慮しません。断層のようにひずみが一様から大きく外れる場所や、入力誤差が過小な場所でも大きくなりません。</translation>
</message>
<message>
<source>The sign of track {name} may be reversed. {comparison} Check it.</source>
<translation>トラック {name} の符号が逆の可能性があります。{comparison} 確認してください。</translation>
</message>
<message>
<source>The six kernels: held-out residuals (mm/yr)</source>
<translation>6種類のカーネル: 検証残差（mm/yr）</translation>
</message>
<message>
<source>The six kernels: internal residuals (mm/yr)</source>
<translation>6種類のカーネル: 内部残差（mm/yr）</translation>
</message>
<message>
<source>The solutions of {count} stations disagree by far more than their sigmas, so their means are doubtful: {names}.</source>
<translation>観測点 {count} 点で、複数の解が標準偏差を大きく超えて食い違っているため、平均値は疑わしい値です: {names}。</translation>
</message>
<message>
<source>The south of the right-lateral fault also creeps, by up to 14 mm/yr.</source>
<translation>右横ずれ断層の南部が最大 14 mm/yr でクリープもします。</translation>
</message>
<message>
<source>The standard deviation among the methods: of the tensor, of dilatation and of shear.</source>
<translation>テンソル、面積ひずみ速度、最大せん断ひずみ速度についての、手法間の標準偏差です。</translation>
</message>
<message>
<source>The stations are dealt into this many groups, and each is held out in turn.</source>
<translation>観測点をこの数のグループに分け、各グループを順に検証用に除外します。</translation>
</message>
<message>
<source>The stations are too few for how far apart they lie. Add stations, or select one region.</source>
<translation>観測点の広がりに対して、数が少なすぎます。観測点を追加するか、1つの地域を選択してください。</translation>
</message>
<message>
<source>The stations are too few to check the error bars.</source>
<translation>観測点が少なすぎて誤差を検証できません。</translation>
</message>
<message>
<source>The stations as a whole differ from the map by {speed} mm/yr, so they seem to be in another reference frame. Give the stations that the map was made from.</source>
<translation>観測点が全体として分布図から {speed} mm/yr ずれており、基準系が異なるようです。分布図の作成に使った観測点を指定してください。</translation>
</message>
<message>
<source>The stations have no usable sigmas, so {sigma:g} mm/yr is assumed for all. Uncertainties of methods that take sigmas as given rest on that guess.</source>
<translation>観測点に使用できる標準偏差がないため、すべて {sigma:g} mm/yr と仮定します。標準偏差をそのまま使う手法の不確かさは、この仮定に依存します。</translation>
</message>
<message>
<source>The stations have no usable sigmas. From the scatter between neighbours, they were given {least:g} to {most:g} mm.</source>
<translation>観測点に使用できる標準偏差がありません。近隣の観測点間のばらつきから、{least:g}～{most:g} mm としました。</translation>
</message>
<message>
<source>The stations hold displacements, not rates. {what}</source>
<translation>観測点の値は変位であり、年あたりの値ではありません。{what}</translation>
</message>
<message>
<source>The stations lack vertical rates, so vertical motion is relative to most of the ground.</source>
<translation>観測点に上下速度がないため、上下変動は大部分の地盤に対する相対値です。</translation>
</message>
<message>
<source>The stations lie on one line, so the strain across it cannot be known. Add stations away from that line, or check the coordinate columns.</source>
<translation>観測点が一直線上にあるため、それに直交する方向のひずみを求められません。直線から離れた観測点を追加するか、座標の列を確認してください。</translation>
</message>
<message>
<source>The stations make no triangles: they lie on one line or circle, or too few are spread over more than a hemisphere. Add stations, or select a region of them.</source>
<translation>観測点から三角形を作れません。同一の直線上または円周上にあるか、少数の点が半球より広い範囲に散らばっています。観測点を追加するか、一部の地域を選択してください。</translation>
</message>
<message>
<source>The stations span over half the Earth. Put one region's series in a folder.</source>
<translation>観測点が地球の半分以上に広がっています。1 つの地域の時系列だけをフォルダに入れてください。</translation>
</message>
<message>
<source>The stations that passed, with their attributes.</source>
<translation>他の属性も保持します。</translation>
</message>
<message>
<source>The stations used, with fitted velocities and residuals (observed − fitted).</source>
<translation>使用した観測点です。推定速度と残差（観測値 − 推定値）を持ちます。</translation>
</message>
<message>
<source>The swath is {width:g} km wide.</source>
<translation>帯状範囲の幅は {width:g} km です。</translation>
</message>
<message>
<source>The table must map names of columns to sequences that are equally long.</source>
<translation>テーブルは、列名を同じ長さのシーケンスに対応付けたものである必要があります。</translation>
</message>
<message>
<source>The tenth where the strain is greatest</source>
<translation>ひずみが最大の1割</translation>
</message>
<message>
<source>The text is not Unicode, and was read as {page}.</source>
<translation>テキストがUnicodeではないため、{page} として読み込みました。</translation>
</message>
<message>
<source>The time over which a rate is averaged. By default it suits the strongest event.</source>
<translation>速度を平均する時間です。既定では最も強いイベントに合わせます。</translation>
</message>
<message>
<source>The totals of these zones lack a part that is masked or off the map: {zones}.</source>
<translation>次の領域の合計には、マスクされた部分や分布図の範囲外の部分が含まれていません: {zones}。</translation>
</message>
<message>
<source>The unit '{unit}' is not understood. Convert the values to a usual one, such as mm, m/yr or ft/day, and name that in the header. If they are in another unit already, set UNITS.</source>
<translation>単位「{unit}」を解釈できません。値を mm、m/yr、ft/day などの一般的な単位に換算し、ヘッダーに記してください。すでに別の単位であれば、UNITS を設定してください。</translation>
</message>
<message>
<source>The unmasked triangles, with their stations and every quantity at their centres.</source>
<translation>マスクされていない三角形です。頂点の観測点と、中心でのすべての量を持ちます。</translation>
</message>
<message>
<source>The values seem to be offsets or displacements: the input gives no time for them. They were taken as the motion of one year. If they are displacements, choose their unit under 'Units' (UNITS).</source>
<translation>入力に時間の単位がないため、値はオフセットまたは変位のようです。1 年間の動きとみなしました。変位であれば、「単位」（UNITS）でその単位を選んでください。</translation>
</message>
<message>
<source>The vectors point down, from the satellite to the ground, and were turned round.</source>
<translation>ベクトルが衛星から地表への下向きだったため、反転しました。</translation>
</message>
<message>
<source>The velocity is taken out of each plot, so a good one lies level. Upright lines are steps. Far outliers are drawn at the edge.</source>
<translation>各グラフは速度成分を除去してあるため、良好なものは水平になります。縦線はステップです。大きな外れ値は端に描かれます。</translation>
</message>
<message>
<source>The volcanoes and the sources are not of one run. Give that run's two outputs.</source>
<translation>火山と力源が同じ実行のものではありません。同じ実行の2つの出力を指定してください。</translation>
</message>
<message>
<source>The weight of roughness against misfit, in km². By default where ABIC is least.</source>
<translation>ミスフィットに対する粗さの重みで、単位は km² です。デフォルトはABICが最小になる値です。</translation>
</message>
<message>
<source>The whole map gains {rate:.3g} N·m/yr.</source>
<translation>全域で {rate:.3g} N·m/yr のモーメントが蓄積されます。</translation>
</message>
<message>
<source>The {role} is beyond ±{limit}° in {count} of {total} rows, such as {value:.10g} in {row}. Correct those rows, or check that longitude and latitude are not swapped and are in degrees. A table in a projected CRS must first be loaded as a point layer with that CRS.</source>
<translation>{total} 行中 {count} 行で{role}が ±{limit}° を超えています（例: {row} の {value:.10g}）。該当する行を修正するか、経度と緯度が逆になっていないか、単位が度であるかを確認してください。投影座標系のテーブルは、先にそのCRSのポイントレイヤとして読み込む必要があります。</translation>
</message>
<message>
<source>There are fewer nodes than stations. The map shows no detail finer than the nodes, and its sigmas leave that error out: they are too narrow at faults and volcanoes.</source>
<translation>ノードが観測点より少ないため、ノード間隔より細かい構造は表現できず、標準偏差にもその誤差は含まれません。断層や火山では標準偏差が過小になります。</translation>
</message>
<message>
<source>There are no stations. Check the input, and any filter or selection on it.</source>
<translation>観測点がありません。入力と、そのフィルタや選択を確認してください。</translation>
</message>
<message>
<source>There is no column '{name}' for the {role}. Choose one of {columns}.</source>
<translation>{role}の列「{name}」がありません。{columns} のいずれかを選んでください。</translation>
</message>
<message>
<source>There is no correlated signal: once the trend is removed, neighbouring stations are no more alike than noise would make them. The network shows no strain beyond that trend, so do not read patterns into the map. Denser stations or longer records are needed.</source>
<translation>相関のあるシグナルがありません。トレンドを除去すると、隣接する観測点の類似性はノイズで生じる程度にとどまります。この観測網はトレンド以外のひずみを示していないため、分布図の模様を解釈しないでください。より密な観測点か、より長い観測期間が必要です。</translation>
</message>
<message>
<source>There would be axes at {count:,} nodes, and the limit is {limit:,}. Raise 'Cells between axes' (AXES_STEP), or leave it empty.</source>
<translation>主ひずみ軸を描く格子点が {count:,} 個になりますが、上限は {limit:,} です。「主ひずみ軸の間隔（セル数）」(AXES_STEP) を大きくするか、空欄にしてください。</translation>
</message>
<message>
<source>There would be {dates:,} maps of {columns:,} × {rows:,} cells. A map needs 2 × 2, and the limit is {limit:,} in all. Change 'Cell size' (CELL_SIZE), 'Extent' (EXTENT) or INTERVAL.</source>
<translation>{columns:,} × {rows:,} セルの地図が {dates:,} 枚になります。地図には 2 × 2 セルが必要で、上限は合計 {limit:,} セルです。「セルサイズ」(CELL_SIZE)、「範囲」(EXTENT) または INTERVAL を変更してください。</translation>
</message>
<message>
<source>These blocks have one station, which stands still in its own frame: {names}.</source>
<translation>次のブロックには観測点が1点しかなく、その点は自身の基準系で静止します: {names}。</translation>
</message>
<message>
<source>These curves are for the {count} stations in the network's midst.</source>
<translation>これらの曲線は、観測網の中央部にある観測点 {count} 点についてのものです。</translation>
</message>
<message>
<source>These files are an earlier run's, and were left: {names}.</source>
<translation>次のファイルは以前の実行のもので、そのまま残しました：{names}。</translation>
</message>
<message>
<source>These files state no coordinates, so they were worked out from the reference longitude, east and north: {names}.</source>
<translation>次のファイルには座標の記載がないため、基準経度と東・北の値から座標を計算しました: {names}。</translation>
</message>
<message>
<source>These series have several rows a day, which were averaged: {names}. If the rows are of different stations, name them in a column 'station'.</source>
<translation>次の時系列には1日に複数の行があったため、平均しました: {names}。異なる観測点の行であれば、「station」列に観測点名を記入してください。</translation>
</message>
<message>
<source>These series jump where no step is listed, and a step was put there: {jumps}. Slip that takes less than about five days looks the same.</source>
<translation>次の時系列は一覧にない日に跳んでいるため、そこにステップを置きました: {jumps}。約 5 日未満で終わるすべりも同じように見えます。</translation>
</message>
<message>
<source>These series jump where no step is listed, which may bias their velocities: {jumps}. Add the dates to 'Steps' (STEPS), or choose dates that avoid them.</source>
<translation>次の時系列には、ステップの一覧にない跳びがあり、速度が偏る可能性があります: {jumps}。その日付を「ステップ」(STEPS) に追加するか、それを避ける期間を選んでください。</translation>
</message>
<message>
<source>These series seem to be eastings and northings of a map projection: {names}. They were taken as true east and north. Grid north differs by up to a few degrees, which shows as false strain, so convert them to local east and north.</source>
<translation>次の時系列は投影座標系の東距・北距のようです: {names}。真東・真北として扱いました。方眼北は真北から最大で数度ずれ、見かけのひずみとして現れるため、局所的な東・北成分に変換してください。</translation>
</message>
<message>
<source>These stations are too close to another, or to a line of others, to be the corner of a triangle: {names}. Raise 'Merge distance' (MERGE_DISTANCE) to merge close ones.</source>
<translation>次の観測点は、他の観測点や、他の観測点を結ぶ直線に近すぎるため、三角形の頂点にできません: {names}。近接する点を統合するには、「統合距離」(MERGE_DISTANCE) を大きくしてください。</translation>
</message>
<message>
<source>These stations lack a position or a velocity, or lie beyond latitude 90°: {names}. Correct or remove them.</source>
<translation>次の観測点は、位置または速度がないか、緯度が90°を超えています: {names}。修正するか削除してください。</translation>
</message>
<message>
<source>These stations match one and the same station of the covariance file (ERRORS): {names}. Remove the copies, or raise 'Merge distance' (MERGE_DISTANCE).</source>
<translation>次の観測点は、共分散ファイル (ERRORS) の同一の観測点に対応します: {names}。重複を削除するか、「統合距離」(MERGE_DISTANCE) を大きくしてください。</translation>
</message>
<message>
<source>These stations were found in the names of their files: {names}.</source>
<translation>次の観測点はファイル名から特定しました: {names}。</translation>
</message>
<message>
<source>These tables state no unit, and are taken to be in {unit}, judging by their size: {files}. If that is wrong, set 'Unit of tables' (UNITS).</source>
<translation>次のテーブルには単位の記載がないため、値の大きさから {unit} とみなしました: {files}。誤りであれば、「テーブルの単位」(UNITS) を指定してください。</translation>
</message>
<message>
<source>These values repeat the run</source>
<translation>この実行を再現する値</translation>
</message>
<message>
<source>These were computed from speed and azimuth, clockwise from north: {columns}.</source>
<translation>次の値は速さと方位角（北から時計回り）から計算しました: {columns}。</translation>
</message>
<message>
<source>These were computed from the geocentric columns: {columns}.</source>
<translation>次の値は地心座標の列から計算しました: {columns}。</translation>
</message>
<message>
<source>Thin triangles</source>
<translation>細長い三角形</translation>
</message>
<message>
<source>Thinner triangles are masked. By default up to 10°, or less where that would mask much of the map. 0 keeps every triangle, even those across empty ground.</source>
<translation>これより細長い三角形はマスクされます。デフォルトは、分布図の欠損がわずかで済む範囲で最大10です。0にすると、観測点の空白域をまたぐものも含め、すべての三角形を残します。</translation>
</message>
<message>
<source>This QGIS cannot open mesh layers. Leave the maps (OUTPUT) out.</source>
<translation>この QGIS はメッシュレイヤを開けません。地図 (OUTPUT) を出力しないでください。</translation>
</message>
<message>
<source>This covariance is too smooth to pass through every station: it misses one by {largest:.2g} mm/yr, and may swing widely between them. Choose the Matérn covariance or a shorter length (LENGTH), or switch off exact interpolation (EXACT).</source>
<translation>この共分散関数は滑らかすぎて、すべての観測点を通ることができません。ある観測点では {largest:.2g} mm/yr 外れており、観測点の間で大きく振動する可能性があります。Matérn共分散を選ぶか、相関距離 (LENGTH) を短くするか、厳密補間 (EXACT) をオフにしてください。</translation>
</message>
<message>
<source>This field was fitted without faults. Give them to Adaptive(faults=…).</source>
<translation>この場は断層なしで当てはめられました。Adaptive(faults=…) に断層を与えてください。</translation>
</message>
<message>
<source>This is not a table: its lines are too long. Give a table with a row to a line.</source>
<translation>行が長すぎるため、テーブルとして読めません。1行に1レコードのテーブルを指定してください。</translation>
</message>
<message>
<source>This kernel needs a polynomial trend, which cannot be told from a rotation. The vector is the rotation that fits the stations best, and its errors are those of their noise alone.</source>
<translation>このカーネルには多項式のトレンドが必要で、これは回転と区別できません。ここに示すベクトルは観測点に最もよく合う回転で、その誤差は観測点のノイズだけによるものです。</translation>
</message>
<message>
<source>Those faults are taken as locked to {depth:g} km.</source>
<translation>これらの断層は深さ {depth:g} km まで固着しているとみなします。</translation>
</message>
<message>
<source>Those faults are taken as vertical.</source>
<translation>これらの断層は鉛直とみなします。</translation>
</message>
<message>
<source>Those faults go without one.</source>
<translation>これらの断層には使いません。</translation>
</message>
<message>
<source>Those faults may slip in any direction.</source>
<translation>これらの断層はどの方向にもすべり得るものとします。</translation>
</message>
<message>
<source>Tikhonov (Peng)</source>
<translation>Tikhonov（Peng）</translation>
</message>
<message>
<source>Tikhonov's smooths by damping the coefficients, Hardy's by using few nodes.</source>
<translation>Tikhonov方式は係数のダンピングにより、Hardy方式はノードを少なくすることにより平滑化します。</translation>
</message>
<message>
<source>Tikhonov's variant only. A larger one smooths more. By default by cross-validation.</source>
<translation>Tikhonov方式専用です。大きいほど強く平滑化します。デフォルトでは交差検証で決めます。</translation>
</message>
<message>
<source>Tile at {lon:g}°, {lat:g}°</source>
<translation>{lon:g}°、{lat:g}° のタイル</translation>
</message>
<message>
<source>Tisserand</source>
<translation>ティスラン</translation>
</message>
<message>
<source>Title</source>
<translation>タイトル</translation>
</message>
<message>
<source>To edit the figure, open '{name}' under Project &gt; Layouts.</source>
<translation>図を編集するには、「プロジェクト &gt; レイアウト」で「{name}」を開いてください。</translation>
</message>
<message>
<source>To the left (km)</source>
<translation>左方向の距離（km）</translation>
</message>
<message>
<source>Too few stations: there are {count} at distinct places, and this method needs at least {minimum}. Add stations, or check the selection and 'Merge distance' (MERGE_DISTANCE).</source>
<translation>観測点が少なすぎます。位置の異なる観測点は {count} 点ですが、この手法には {minimum} 点以上必要です。観測点を追加するか、選択と「統合距離」(MERGE_DISTANCE) を確認してください。</translation>
</message>
<message>
<source>Total weight</source>
<translation>重みの合計</translation>
</message>
<message>
<source>Total weight W</source>
<translation>重みの合計 W</translation>
</message>
<message>
<source>Towards (°)</source>
<translation>方位 (°)</translation>
</message>
<message>
<source>Towards the satellite</source>
<translation>衛星に近づく</translation>
</message>
<message>
<source>Track</source>
<translation>トラック</translation>
</message>
<message>
<source>Track {name}</source>
<translation>トラック {name}</translation>
</message>
<message>
<source>Track {name} could not be checked, since under {count} stations lie on it. Make sure that its rates are in mm/yr, and positive towards the satellite.</source>
<translation>トラック {name} 上の観測点が {count} 未満のため、確認できませんでした。速度が mm/yr 単位で、衛星に近づく向きが正であることを確かめてください。</translation>
</message>
<message>
<source>Track {name} has no pixel with a rate, a vector and a place in degrees. Check its columns.</source>
<translation>トラック {name} には、速度、ベクトル、度単位の位置が揃ったピクセルがありません。列を確認してください。</translation>
</message>
<message>
<source>Track {name} has patches that step away from all around them. They were discounted as unwrapping errors. Cells in them: {count}.</source>
<translation>トラック {name} には周囲と段差のある領域があり、アンラップ誤差として重みを下げました。該当セル数: {count}。</translation>
</message>
<message>
<source>Track {name} lies too far from the stations, and was not used. Check its place and CRS.</source>
<translation>トラック {name} は観測点から遠すぎるため、使いませんでした。位置と CRS を確認してください。</translation>
</message>
<message>
<source>Track {name} varies far less than the stations. Check that its unit is mm/yr.</source>
<translation>トラック {name} の変化は観測点よりはるかに小さいです。単位が mm/yr であるか確認してください。</translation>
</message>
<message>
<source>Track {name} was compared with the stations. {comparison}</source>
<translation>トラック {name} を観測点と比較しました。{comparison}</translation>
</message>
<message>
<source>Track {name} was given twice, and is used once.</source>
<translation>トラック {name} は 2 回指定されたため、1 回だけ使います。</translation>
</message>
<message>
<source>Track {name} was left out, since its sign is reversed. {comparison} Import it with the other SIGN, and check its line of sight.</source>
<translation>トラック {name} は符号が逆のため除外しました。{comparison} もう一方の SIGN でインポートし、視線方向を確認してください。</translation>
</message>
<message>
<source>Track {name} was left out, since its unit seems wrong: its rates vary by {spread:.2g} mm/yr, which is out of scale with the stations. Import it with the right 'Units' (UNITS).</source>
<translation>トラック {name} は単位が誤っているようなので除外しました。速度の変化幅 {spread:.2g} mm/yr は観測点と桁が合いません。正しい「単位」(UNITS) でインポートしてください。</translation>
</message>
<message>
<source>Track {name}: {pixels:,} pixels became {points:,} points, {spacing:.2g} km apart.</source>
<translation>トラック {name}: {pixels:,} ピクセルを {spacing:.2g} km 間隔の {points:,} 点にしました。</translation>
</message>
<message>
<source>Transient events</source>
<translation>非定常イベント</translation>
</message>
<message>
<source>Transient events found: {count}.</source>
<translation>検出した非定常イベント: {count} 件。</translation>
</message>
<message>
<source>Transient rates (nanostrain/yr, mm/yr)</source>
<translation>非定常変動の速度（nanostrain/yr、mm/yr）</translation>
</message>
<message>
<source>Transient strain at points</source>
<translation>指定地点の非定常ひずみ速度</translation>
</message>
<message>
<source>Transient velocities on {date}</source>
<translation>{date} の非定常速度</translation>
</message>
<message>
<source>Travel (km)</source>
<translation>移動距離 (km)</translation>
</message>
<message>
<source>Triangles</source>
<translation>三角形</translation>
</message>
<message>
<source>Triangles (nanostrain/yr)</source>
<translation>三角形（nanostrain/yr）</translation>
</message>
<message>
<source>Triangles across empty ground</source>
<translation>空白域をまたぐ三角形</translation>
</message>
<message>
<source>Triangles pass through every station, so all noise and every blunder becomes strain, most of all in small triangles. The sigmas carry the stated errors of the three corners and nothing else: where those are too small, so are these.</source>
<translation>三角形はすべての観測点を通るため、ノイズや異常値がすべてひずみになり、小さい三角形ほど顕著です。標準偏差は3頂点の入力誤差だけを伝播させたもので、入力誤差が過小であれば、これも過小になります。</translation>
</message>
<message>
<source>True east and north</source>
<translation>真東・真北</translation>
</message>
<message>
<source>Turn on 'Processing' under Plugins &gt; Manage and Install Plugins.</source>
<translation>「プラグイン」&gt;「プラグインの管理とインストール」で「プロセシング」(Processing) を有効にしてください。</translation>
</message>
<message>
<source>Turns a folder of daily positions into station velocities with their sigmas.</source>
<translation>日々の座標値のフォルダから、観測点の速度とその標準偏差を求めます。</translation>
</message>
<message>
<source>Turns a folder of daily positions into velocities, and maps strain rate with the recommended method.</source>
<translation>日々の座標値のフォルダから速度を求め、推奨手法でひずみ速度の分布図を作成します。</translation>
</message>
<message>
<source>Turns one track's raster of line-of-sight rates into points for the recommended method.</source>
<translation>1 つのトラックの視線方向速度ラスタを、推奨手法で使うポイントに変換します。</translation>
</message>
<message>
<source>Turns strain rate into the rate at which seismic moment builds up, as a map and for zones.</source>
<translation>ひずみ速度を地震モーメントの蓄積率に換算し、分布図と領域別の値を求めます。</translation>
</message>
<message>
<source>Turns the two components to the directions in which they are uncorrelated.</source>
<translation>2つの成分を、互いに無相関になる方向に回転します。</translation>
</message>
<message>
<source>Two are active, and one is not.</source>
<translation>2つは活動しており、1つは活動していません。</translation>
</message>
<message>
<source>Two lines at each node: red and outward for extension, blue and inward for contraction.</source>
<translation>各格子点に2本の線を描きます。伸長は赤の外向き、短縮は青の内向きです。</translation>
</message>
<message>
<source>Uncertainty of dilatation, 1σ</source>
<translation>面積ひずみ速度の不確かさ（1σ）</translation>
</message>
<message>
<source>Uncertainty of shear, 1σ</source>
<translation>最大せん断ひずみ速度の不確かさ（1σ）</translation>
</message>
<message>
<source>Uncertainty of vertical motion, 1σ</source>
<translation>上下変動の不確かさ、1σ</translation>
</message>
<message>
<source>Uncertainty, 1σ (nanostrain/yr)</source>
<translation>不確かさ 1σ（nanostrain/yr）</translation>
</message>
<message>
<source>Unit</source>
<translation>単位</translation>
</message>
<message>
<source>Unit of tables</source>
<translation>テーブルの単位</translation>
</message>
<message>
<source>Units</source>
<translation>単位</translation>
</message>
<message>
<source>Unlisted jump</source>
<translation>一覧にない跳び</translation>
</message>
<message>
<source>Unresolved, or E &lt; 2</source>
<translation>未解像、または E &lt; 2</translation>
</message>
<message>
<source>Unseen</source>
<translation>検知不能</translation>
</message>
<message>
<source>Up sigma</source>
<translation>上下の標準偏差</translation>
</message>
<message>
<source>Up velocity</source>
<translation>上下速度</translation>
</message>
<message>
<source>Value</source>
<translation>値</translation>
</message>
<message>
<source>Value of a cell</source>
<translation>セルの値</translation>
</message>
<message>
<source>Variance, with noise</source>
<translation>ノイズを含む分散</translation>
</message>
<message>
<source>Variant</source>
<translation>方式</translation>
</message>
<message>
<source>Velocities</source>
<translation>速度</translation>
</message>
<message>
<source>Velocities (mm/yr)</source>
<translation>速度（mm/yr）</translation>
</message>
<message>
<source>Velocities and their errors were turned from the grid of {crs} to true east and north, by up to {angle:.1f}°.</source>
<translation>速度とその誤差を {crs} の座標軸方向から真東・真北方向へ、最大 {angle:.1f}° 回転しました。</translation>
</message>
<message>
<source>Velocities and their sigmas, in mm/yr</source>
<translation>速度とその標準偏差（mm/yr）</translation>
</message>
<message>
<source>Velocities are in {unit}, as chosen.</source>
<translation>指定に従い、速度の単位は {unit} です。</translation>
</message>
<message>
<source>Velocities are in {unit}, as the input says.</source>
<translation>入力の記載に従い、速度の単位は {unit} です。</translation>
</message>
<message>
<source>Velocities are taken to be in {unit}, judging by their size.</source>
<translation>値の大きさから、速度の単位を {unit} とみなしました。</translation>
</message>
<message>
<source>Velocities from time series</source>
<translation>時系列から速度を推定</translation>
</message>
<message>
<source>Velocities in the new frame (mm/yr)</source>
<translation>新しい基準系での速度（mm/yr）</translation>
</message>
<message>
<source>Velocities with noise of the stated sigmas.</source>
<translation>記載の標準偏差に相当するノイズを含む速度です。</translation>
</message>
<message>
<source>Velocity across the line, positive to the left</source>
<translation>測線に直交する速度（左向きが正）</translation>
</message>
<message>
<source>Velocity along the line, positive forwards</source>
<translation>測線に平行な速度（進行方向が正）</translation>
</message>
<message>
<source>Velocity file</source>
<translation>速度ファイル</translation>
</message>
<message>
<source>Verdict</source>
<translation>判定</translation>
</message>
<message>
<source>Vertical motion</source>
<translation>上下変動</translation>
</message>
<message>
<source>Vertical motion (mm/yr)</source>
<translation>上下変動 (mm/yr)</translation>
</message>
<message>
<source>Vertical motion, up positive</source>
<translation>上下変動（上向きが正）</translation>
</message>
<message>
<source>Volcanic sources (10⁶ m³/yr)</source>
<translation>火山性力源（10⁶ m³/yr）</translation>
</message>
<message>
<source>Volcano</source>
<translation>火山</translation>
</message>
<message>
<source>Volcanoes</source>
<translation>火山</translation>
</message>
<message>
<source>Volcanoes ranked by E</source>
<translation>Eで順位付けした火山</translation>
</message>
<message>
<source>Volcanoes without a place: rows {rows}.</source>
<translation>位置のない火山: 行 {rows}。</translation>
</message>
<message>
<source>Volcanoes, check points or new sites, for the output 'Strain at points'.</source>
<translation>火山、チェックポイント、新設予定の観測点などです。出力「指定地点のひずみ速度」に使います。</translation>
</message>
<message>
<source>Volume change (10⁶ m³/yr)</source>
<translation>体積変化（10⁶ m³/yr）</translation>
</message>
<message>
<source>Voronoi area</source>
<translation>ボロノイ面積</translation>
</message>
<message>
<source>Vx, Vy and Vz could be geocentric, or east, north and up. If they are geocentric, say so in a title or in their names, as in Vx_ECEF. If not, choose them with VE_FIELD and VN_FIELD, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>Vx、Vy、Vz は、地心座標の成分とも、東・北・上の成分とも解釈できます。地心座標であれば、タイトルか列名に Vx_ECEF のように記してください。そうでなければ、VE_FIELD と VN_FIELD で選ぶか、「速度をインポート」で「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>Vx, Vy and Vz were taken as geocentric, since the motion is then nearly horizontal. If they are east, north and up, choose them with VE_FIELD and VN_FIELD, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>動きがほぼ水平になるため、Vx、Vy、Vz を地心座標の成分とみなしました。東・北・上の成分であれば、VE_FIELD と VN_FIELD で選ぶか、「速度をインポート」で「列の順序」(COLUMNS) を指定してください。</translation>
</message>
<message>
<source>WINDOW is {window} days, but these series allow {most} at most. Lower it, or leave it empty.</source>
<translation>WINDOW は {window} 日ですが、この時系列では最大 {most} 日です。小さくするか、空欄にしてください。</translation>
</message>
<message>
<source>Warnings</source>
<translation>警告</translation>
</message>
<message>
<source>Waves of strain were given to the fit without noise, with the smoothness and the weights that it learnt from the real velocities. It smooths most where those are smooth, so quiet ground shows long wavelengths even where the stations are close.</source>
<translation>実際の速度から推定した滑らかさと重みのまま、ノイズのないひずみの波を当てはめに与えました。速度が滑らかな場所ほど強く平滑化されるため、変形の小さい地域では観測点が密でも波長が長くなります。</translation>
</message>
<message>
<source>Weight</source>
<translation>重み</translation>
</message>
<message>
<source>Weighted least squares</source>
<translation>重み付き最小二乗法</translation>
</message>
<message>
<source>What each block chose</source>
<translation>各ブロックで選ばれた設定</translation>
</message>
<message>
<source>What each method chose for all the stations</source>
<translation>すべての観測点を使ったときに各手法が選んだ設定</translation>
</message>
<message>
<source>What each tile chose</source>
<translation>各タイルで選ばれた設定</translation>
</message>
<message>
<source>What is left over should look like weather: patchy, and unlike from track to track. A line or a spot that several tracks share is motion too sharp for the fit.</source>
<translation>残差は天気のように、まだらでトラックごとに異なるはずです。複数のトラックに共通する線や斑点は、推定には鋭すぎる変動です。</translation>
</message>
<message>
<source>What is to stand still. Tisserand's frame leaves the whole network the least motion.</source>
<translation>何を固定するかを選びます。ティスラン基準系は、観測網全体の動きを最小にします。</translation>
</message>
<message>
<source>What the colours show. Dilatation and shear are veiled where they are not reliable.</source>
<translation>色で示す量です。面積ひずみ速度とせん断ひずみ速度は、信頼性が低い場所を半透明に覆います。</translation>
</message>
<message>
<source>What the method found</source>
<translation>この手法で得られた知見</translation>
</message>
<message>
<source>What the recommended method can explain is kept, and so are neighbours that agree with each other. Real motion that only one station sees, as on a landslide, looks like a blunder, so check the list.</source>
<translation>推奨手法で説明できる観測点と、互いに一致する近隣の観測点は残します。地すべりのように 1 観測点だけが捉えた実際の動きは異常値に見えるため、一覧を確認してください。</translation>
</message>
<message>
<source>What the {count} fullest tiles chose</source>
<translation>観測点の多い上位 {count} タイルで選ばれた設定</translation>
</message>
<message>
<source>What to cite</source>
<translation>引用すべき文献</translation>
</message>
<message>
<source>What was learnt of each track</source>
<translation>各トラックについて学習した値</translation>
</message>
<message>
<source>What was read and done</source>
<translation>読み込みと処理の内容</translation>
</message>
<message>
<source>Width of the swath (km)</source>
<translation>帯状範囲の幅（km）</translation>
</message>
<message>
<source>Width of the tiles</source>
<translation>タイルの幅</translation>
</message>
<message>
<source>Window (days)</source>
<translation>時間窓（日）</translation>
</message>
<message>
<source>With D = {distance:g} km, no station has enough others within reach; they are about {spacing:.3g} km apart. Raise 'Smoothing distance' (DISTANCE), or leave it empty.</source>
<translation>D = {distance:g} km では、届く範囲に十分な数の他の観測点を持つ観測点がありません。観測点の間隔は約 {spacing:.3g} km です。「平滑化距離」(DISTANCE) を大きくするか、空欄にしてください。</translation>
</message>
<message>
<source>With a strain</source>
<translation>ひずみの値あり</translation>
</message>
<message>
<source>With the settings that each method chose</source>
<translation>各手法が選んだ設定の場合</translation>
</message>
<message>
<source>With their distance along and off the line, and their velocity along and across it.</source>
<translation>測線に沿った距離と測線からの距離、および測線に平行・直交する速度を持ちます。</translation>
</message>
<message>
<source>With their other attributes.</source>
<translation>他の属性も保持します。</translation>
</message>
<message>
<source>With δ = {smoothing:g} km, {nodes} kernels are too alike to be told apart. Lower δ (SMOOTHING) or 'Nodes' (NODES), or leave them empty.</source>
<translation>δ = {smoothing:g} km では、{nodes} 個のカーネルが互いに似すぎていて区別できません。δ (SMOOTHING) または「ノード数」(NODES) を小さくするか、空欄にしてください。</translation>
</message>
<message>
<source>With λ = 0, {count} stations cannot determine {nodes} nodes. Raise λ (LAMBDA_E, LAMBDA_N) or lower 'Nodes' (NODES), or leave them empty.</source>
<translation>λ = 0では、{count}点の観測点から{nodes}個のノードを決定できません。λ (LAMBDA_E, LAMBDA_N) を大きくするか、ノード数 (NODES) を減らすか、空欄にしてください。</translation>
</message>
<message>
<source>XML or JSON. If it is a point layer, give it to an algorithm as its input</source>
<translation>XMLまたはJSON（ポイントレイヤであれば、アルゴリズムの入力に直接指定してください）</translation>
</message>
<message>
<source>Year</source>
<translation>年</translation>
</message>
<message>
<source>Years</source>
<translation>年数</translation>
</message>
<message>
<source>Your own nodes, such as the best stations, instead of evenly spread ones.</source>
<translation>均等に配置したノードの代わりに使う独自のノード（精度の高い観測点など）です。</translation>
</message>
<message>
<source>Zone</source>
<translation>領域</translation>
</message>
<message>
<source>Zone {number} has an edge that goes more than half way round the Earth. If it is meant to cross the date line, let its longitudes run past 180°.</source>
<translation>領域 {number} に、地球を半周より長く回る辺があります。日付変更線をまたぐ意図であれば、180°を超える経度で表してください。</translation>
</message>
<message>
<source>Zones</source>
<translation>領域</translation>
</message>
<message>
<source>`columns` must map some of {roles} to names of columns.</source>
<translation>`columns` は {roles} のいずれかを列名に対応付ける必要があります。</translation>
</message>
<message>
<source>`los` must be a list of tracks, from `read_tracks` or `Track.from_arrays`.</source>
<translation>`los` は `read_tracks` または `Track.from_arrays` で得たトラックのリストでなければなりません。</translation>
</message>
<message>
<source>`{name}` must be what `{reader}` gives.</source>
<translation>`{name}` は `{reader}` で得たものでなければなりません。</translation>
</message>
<message>
<source>a GIS layer, which can be given as 'Stations' (INPUT)</source>
<translation>GISレイヤ（「観測点」(INPUT) に指定できます）</translation>
</message>
<message>
<source>a Git LFS pointer, left by an incomplete download</source>
<translation>不完全なダウンロードで残った Git LFS のポインタ</translation>
</message>
<message>
<source>a PDF document</source>
<translation>PDF文書</translation>
</message>
<message>
<source>a binary file</source>
<translation>バイナリファイル</translation>
</message>
<message>
<source>a list of positions</source>
<translation>位置の一覧</translation>
</message>
<message>
<source>a list of steps, for 'Velocities from time series'</source>
<translation>「時系列から速度を推定」で使うステップの一覧</translation>
</message>
<message>
<source>a netCDF or HDF grid</source>
<translation>netCDFまたはHDFのグリッド</translation>
</message>
<message>
<source>a spreadsheet or a zip archive</source>
<translation>スプレッドシートまたはzipアーカイブ</translation>
</message>
<message>
<source>a spreadsheet or another Office document</source>
<translation>スプレッドシートなどのOffice文書</translation>
</message>
<message>
<source>a time series of positions, for 'Velocities from time series'</source>
<translation>「時系列から速度を推定」で使う位置の時系列</translation>
</message>
<message>
<source>a web page, perhaps from a failed download</source>
<translation>ウェブページ（ダウンロードに失敗した可能性があります）</translation>
</message>
<message>
<source>abic, by knot spacing (km)</source>
<translation>abic、節点間隔（km）を変化</translation>
</message>
<message>
<source>abic, by α² (km²)</source>
<translation>abic、α²（km²）を変化</translation>
</message>
<message>
<source>an archive that needs unpacking</source>
<translation>展開が必要なアーカイブ</translation>
</message>
<message>
<source>an image or a raster</source>
<translation>画像またはラスタ</translation>
</message>
<message>
<source>and {count} more</source>
<translation>ほか {count} 件</translation>
</message>
<message>
<source>block</source>
<translation>ブロック</translation>
</message>
<message>
<source>correlation</source>
<translation>相関係数</translation>
</message>
<message>
<source>east sigma</source>
<translation>東向き速度の標準偏差</translation>
</message>
<message>
<source>east velocity</source>
<translation>東向き速度</translation>
</message>
<message>
<source>every station is a node.</source>
<translation>すべての観測点がノードになります。</translation>
</message>
<message>
<source>it has no position</source>
<translation>位置がありません</translation>
</message>
<message>
<source>it has no {role}</source>
<translation>{role}がありません</translation>
</message>
<message>
<source>it has {count} values where {expected} are expected</source>
<translation>値は {expected} 個必要ですが、{count} 個あります</translation>
</message>
<message>
<source>it is commented out</source>
<translation>コメントアウトされています</translation>
</message>
<message>
<source>it is not part of a whole position line and the velocity line after it</source>
<translation>完全な位置の行と、それに続く速度の行の組になっていません</translation>
</message>
<message>
<source>it sums up the other rows</source>
<translation>他の行を集計した行です</translation>
</message>
<message>
<source>km</source>
<translation>km</translation>
</message>
<message>
<source>latitude</source>
<translation>緯度</translation>
</message>
<message>
<source>latitude before longitude</source>
<translation>緯度が経度より先</translation>
</message>
<message>
<source>line {number}</source>
<translation>{number} 行目</translation>
</message>
<message>
<source>longitude</source>
<translation>経度</translation>
</message>
<message>
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<source>mm/yr</source>
<translation>mm/yr</translation>
</message>
<message>
<source>nanostrain/yr</source>
<translation>nanostrain/yr</translation>
</message>
<message>
<source>no</source>
<translation>いいえ</translation>
</message>
<message>
<source>no columns</source>
<translation>（列なし）</translation>
</message>
<message>
<source>no sheet was found in it</source>
<translation>シートが見つかりません</translation>
</message>
<message>
<source>north before east</source>
<translation>北が東より先</translation>
</message>
<message>
<source>north sigma</source>
<translation>北向き速度の標準偏差</translation>
</message>
<message>
<source>north velocity</source>
<translation>北向き速度</translation>
</message>
<message>
<source>only Hardy's form has a smoothing factor.</source>
<translation>平滑化係数があるのはHardy方式だけです。</translation>
</message>
<message>
<source>plain text without columns</source>
<translation>列のないプレーンテキスト</translation>
</message>
<message>
<source>row {number}</source>
<translation>データの {number} 行目</translation>
</message>
<message>
<source>shen, by D (km)</source>
<translation>shen、D（km）を変化</translation>
</message>
<message>
<source>shen, by W</source>
<translation>shen、W を変化</translation>
</message>
<message>
<source>station name</source>
<translation>観測点名</translation>
</message>
<message>
<source>strain rates computed by VISR</source>
<translation>VISRで計算されたひずみ速度</translation>
</message>
<message>
<source>the Legendre covariance has no length.</source>
<translation>ルジャンドル共分散には相関距離がありません。</translation>
</message>
<message>
<source>the mean error of adaptive is {mapped:.3g} mm/yr with it, and {plain:.3g} without (p = {p:.2g})</source>
<translation>adaptive の平均誤差は断層図ありで {mapped:.3g} mm/yr、なしで {plain:.3g}（p = {p:.2g}）</translation>
</message>
<message>
<source>unnamed ones</source>
<translation>名前のないバンド</translation>
</message>
<message>
<source>up sigma</source>
<translation>上向き速度の標準偏差</translation>
</message>
<message>
<source>up velocity</source>
<translation>上向き速度</translation>
</message>
<message>
<source>value</source>
<translation>値</translation>
</message>
<message>
<source>velocities&gt;displacements;velocity&gt;displacement;speed&gt;displacement;strain rates&gt;strains;strain rate&gt;strain;strain-rate&gt;strain;moment rate&gt;moment;principal rates&gt;principal strains;reliable rate&gt;reliable strain;rate of rotation&gt;rotation;rate, anticlockwise&gt;angle, anticlockwise;its rate&gt;its angle;vertical rate&gt;vertical displacement;rate of volume&gt;volume</source>
<translation>ひずみ速度&gt;ひずみ;モーメントレート&gt;モーメント;回転速度&gt;回転角;変位速度&gt;変位;体積変化率&gt;体積変化;速度&gt;変位;速さ&gt;変位量</translation>
</message>
<message>
<source>yes</source>
<translation>はい</translation>
</message>
<message>
<source>{block} has no values. {reason}</source>
<translation>{block} には値がありません。{reason}</translation>
</message>
<message>
<source>{count:,} cells would be squeezed to nothing, and have no value. Lower 'Years' (YEARS), or check the field's units.</source>
<translation>{count:,} 個のセルは面積がなくなるまで縮むため、値がありません。「年数」(YEARS) を小さくするか、場の単位を確認してください。</translation>
</message>
<message>
<source>{count:,} of {total:,} rows of {name} lack a place, a rate or a unit vector, and were skipped.</source>
<translation>{name} の {total:,} 行のうち {count:,} 行は位置、速度または単位ベクトルがないため、読み飛ばしました。</translation>
</message>
<message>
<source>{count:,} pixels whose vector is not of unit length were dropped.</source>
<translation>ベクトルが単位長でない {count:,} ピクセルを除きました。</translation>
</message>
<message>
<source>{count:,} stations of {name} were fitted, with residuals of {rms:g} mm/yr (RMS).</source>
<translation>{name} の {count:,} 観測点に当てはめ、残差は {rms:g} mm/yr（RMS）でした。</translation>
</message>
<message>
<source>{count} correlations of ±1 or beyond were taken as 0.</source>
<translation>絶対値が1以上の相関係数 {count} 個を0とみなしました。</translation>
</message>
<message>
<source>{count} fault sections lie between blocks, which are fitted apart, so they get no rates. Leave 'Block' (BLOCK_FIELD) empty: the faults make the steps.</source>
<translation>断層の {count} 区間は別々に当てはめるブロックの間にあるため、速度が求まりません。「ブロック」（BLOCK_FIELD）を空にしてください。段差は断層が表現します。</translation>
</message>
<message>
<source>{count} features of {parameter} are not at one valid point. They are kept, without values.</source>
<translation>{parameter} の地物 {count} 個は、有効な単一のポイントではありません。値なしで保持します。</translation>
</message>
<message>
<source>{count} more lines are in the output layer. Select them to plot them.</source>
<translation>出力レイヤには、ほかに {count} 本の測線があります。プロットするには、それらを選択してください。</translation>
</message>
<message>
<source>{count} of NODE_POINTS are repeated or far from the stations, and were left out.</source>
<translation>NODE_POINTS のうち {count} 個は重複しているか観測点から遠いため、除外しました。</translation>
</message>
<message>
<source>{count} of {total} points are off the map or masked, and have no value.</source>
<translation>{total} 点中 {count} 点は、分布図の範囲外かマスクされているため、値がありません。</translation>
</message>
<message>
<source>{count} of {total} rows were skipped. {rows}</source>
<translation>{total} 行中 {count} 行をスキップしました。{rows}</translation>
</message>
<message>
<source>{count} of {total} stations disagree with their neighbours so much that their weight fell under {limit:g}. Each is a blunder, or feels a motion too local for the network to map. The output 'Station residuals' (STATIONS) has every weight.</source>
<translation>観測点 {total} 点中 {count} 点は、近傍との不整合が大きいため、重みが {limit:g} 未満になりました。いずれも異常値か、この観測網では捉えきれない局所的な変動を受けています。すべての重みは、出力「観測点の残差」(STATIONS) にあります。</translation>
</message>
<message>
<source>{count} rows were further solutions of a station at the same place, and were merged into it, leaving {left} stations.</source>
<translation>{count} 行は同じ位置にある同一観測点の別の解だったため統合し、観測点は {left} 点になりました。</translation>
</message>
<message>
<source>{count} rows within {distance:g} m of another were merged into it, leaving {left} stations.</source>
<translation>他の点から {distance:g} m 以内にある {count} 行を統合し、観測点は {left} 点になりました。</translation>
</message>
<message>
<source>{count} segments are off the map or masked, and have no value.</source>
<translation>{count} 個のセグメントは、分布図の範囲外かマスクされているため、値がありません。</translation>
</message>
<message>
<source>{count} solutions have a sigma that was rounded to zero. Half the last digit was taken for it.</source>
<translation>{count} 個の解で標準偏差がゼロに丸められています。最終桁の半分の値を使いました。</translation>
</message>
<message>
<source>{count} stations are also check points, and were left out of the fits: {names}.</source>
<translation>観測点 {count} 点はチェックポイントでもあるため、推定から除外しました: {names}。</translation>
</message>
<message>
<source>{count} stations cannot weigh {total:g} together, so the map shows one even strain. Lower 'Total weight' (TOTAL_WEIGHT), or leave it empty.</source>
<translation>観測点 {count} 点では重みの合計が {total:g} に達しないため、分布図は一様なひずみになります。「重みの合計」(TOTAL_WEIGHT) を小さくするか、空欄にしてください。</translation>
</message>
<message>
<source>{count} stations do not move with the rest, and were given no weight: {names}.</source>
<translation>観測点 {count} 点は他と異なる動きをしているため、重みを0にしました: {names}。</translation>
</message>
<message>
<source>{count} stations have a sigma that is absent, zero or too small to believe, and were given the median, {sigma:.3g} mm/yr: {names}.</source>
<translation>観測点 {count} 点は、標準偏差がないか、0か、非現実的に小さいため、中央値の {sigma:.3g} mm/yr を与えました: {names}。</translation>
</message>
<message>
<source>{count} stations have an offset.</source>
<translation>{count} 観測点でオフセットが得られました。</translation>
</message>
<message>
<source>{count} stations have too few others around them to be tested, and were kept: {names}.</source>
<translation>{count} 観測点は周囲の観測点が少なすぎて検定できないため、残しました: {names}。</translation>
</message>
<message>
<source>{count} stations rotate about longitude {lon:.3f}°, latitude {lat:.3f}° at {rate:.4f}°/Myr, with χ² per degree of freedom of {misfit:.3g}.</source>
<translation>観測点 {count} 点は、経度 {lon:.3f}°、緯度 {lat:.3f}° の極のまわりを {rate:.4f}°/Myr で回転しています。自由度あたりの χ² は {misfit:.3g} です。</translation>
</message>
<message>
<source>{count} stations, from {first} to {last}. Rates are means over {window:g} days, every {interval} days. A station's rate scatters by {noise:.3g} mm/yr.</source>
<translation>観測点 {count} 点、{first} から {last} まで。速度は {window:g} 日間の平均で、{interval} 日ごとです。観測点の速度のばらつきは {noise:.3g} mm/yr です。</translation>
</message>
<message>
<source>{count} up sigmas are negative, and were left empty.</source>
<translation>{count} 個の上下方向の標準偏差が負のため、空にしました。</translation>
</message>
<message>
<source>{covariance}, as used</source>
<translation>{covariance}（使用したモデル）</translation>
</message>
<message>
<source>{end} is before {start}. Swap them.</source>
<translation>{end} が {start} より前になっています。入れ替えてください。</translation>
</message>
<message>
<source>{file} (STEPS) names none of the stations.</source>
<translation>{file} (STEPS) には、どの観測点の名前もありません。</translation>
</message>
<message>
<source>{file} gives more than one place for these names, so none is taken: {names}.</source>
<translation>{file} では次の名前に複数の位置が記載されているため、いずれも使用しません: {names}。</translation>
</message>
<message>
<source>{file} holds as much or more of this station.</source>
<translation>{file} に、この観測点のデータが同量以上あります。</translation>
</message>
<message>
<source>{file}: these lines cannot be read and were left out: {lines}.</source>
<translation>{file}: 次の行は読み込めないため除外しました: {lines}。</translation>
</message>
<message>
<source>{first} and {second} would be written to the same file. Give each its own.</source>
<translation>{first} と {second} が同じファイルに書き込まれてしまいます。それぞれ別のファイルを指定してください。</translation>
</message>
<message>
<source>{form} (used)</source>
<translation>{form}（使用）</translation>
</message>
<message>
<source>{kernel} (used)</source>
<translation>{kernel}（使用）</translation>
</message>
<message>
<source>{length:.1f} km, from {start} to {end} (longitude, latitude).</source>
<translation>{length:.1f} km、{start} から {end} まで（経度、緯度）。</translation>
</message>
<message>
<source>{method} is not ranked. {reason}</source>
<translation>{method} は順位付けの対象外です。{reason}</translation>
</message>
<message>
<source>{method} predicts held-out stations best, with a mean error of {error:.3g} mm/yr.</source>
<translation>検証用観測点を最もよく予測するのは {method} で、平均誤差は {error:.3g} mm/yr です。</translation>
</message>
<message>
<source>{method}, at held-out stations</source>
<translation>{method}（検証用観測点）</translation>
</message>
<message>
<source>{method}: {count} stations have a velocity, from the days between {first} and {last}.</source>
<translation>{method}: {first} から {last} までのデータから、観測点 {count} 点の速度を求めました。</translation>
</message>
<message>
<source>{name} (in a figure)</source>
<translation>{name}（図用）</translation>
</message>
<message>
<source>{name} ({parameter}) cannot be used. {reason}</source>
<translation>{name} ({parameter}) は使用できません。{reason}</translation>
</message>
<message>
<source>{name} cannot be read as GeoJSON. Export the faults to that format, in EPSG:4326.</source>
<translation>{name} をGeoJSONとして読み取れません。断層をEPSG:4326でその形式に書き出してください。</translation>
</message>
<message>
<source>{name} cannot be read as a spreadsheet: {reason}. Save the table as CSV.</source>
<translation>{name} をスプレッドシートとして読み込めません: {reason}。テーブルをCSVで保存してください。</translation>
</message>
<message>
<source>{name} cannot be read: {reason}. Check the path and the file.</source>
<translation>{name} を読み込めません: {reason}。パスとファイルを確認してください。</translation>
</message>
<message>
<source>{name} cannot hold a CRS that has no EPSG code. Use .gpkg.</source>
<translation>{name} には、EPSGコードのないCRSを保存できません。.gpkg を使ってください。</translation>
</message>
<message>
<source>{name} cannot hold maps through time. Use .nc.</source>
<translation>{name} には時系列の地図を保存できません。.nc を使ってください。</translation>
</message>
<message>
<source>{name} could not be written. Check the free space on the disk, or choose another folder or format. No output was kept. {reason}</source>
<translation>{name} を書き込めませんでした。ディスクの空き容量を確認するか、別のフォルダや形式を選んでください。出力は残していません。{reason}</translation>
</message>
<message>
<source>{name} has no CRS or no position. Assign them, or make it anew.</source>
<translation>{name} にはCRSまたは位置情報がありません。設定するか、作成し直してください。</translation>
</message>
<message>
<source>{name} has no effect: {reason}</source>
<translation>{name} は効果がありません: {reason}</translation>
</message>
<message>
<source>{name} has no point on the map.</source>
<translation>{name} には図の範囲内の点がありません。</translation>
</message>
<message>
<source>{name} has no rows in the format {format}. Check the file, and 'Format' (FORMAT).</source>
<translation>{name} には {format} 形式の行がありません。ファイルと「形式」(FORMAT) を確認してください。</translation>
</message>
<message>
<source>{name} has no rows of data. Check that it is the right file.</source>
<translation>{name} にはデータ行がありません。正しいファイルか確認してください。</translation>
</message>
<message>
<source>{name} has no usable {estimates}</source>
<translation>{name} には使用できる {estimates} がありません</translation>
</message>
<message>
<source>{name} has no value to draw.</source>
<translation>{name} には描画できる値がありません。</translation>
</message>
<message>
<source>{name} has no value within {parameter}. Check the extent and its CRS, or leave it empty.</source>
<translation>{name} には {parameter} の範囲内に値がありません。範囲とそのCRSを確認するか、空欄にしてください。</translation>
</message>
<message>
<source>{name} has no velocities: in an SSC file, a line of them follows each line of positions. Give a multi-year solution.</source>
<translation>{name} には速度がありません。SSCファイルでは、位置の各行の後に速度の行が続きます。複数年の解を指定してください。</translation>
</message>
<message>
<source>{name} holds no files of series. Choose the folder that they are in: folders inside it are not searched.</source>
<translation>{name} には時系列のファイルがありません。ファイルが直接入っているフォルダを選んでください。サブフォルダは検索されません。</translation>
</message>
<message>
<source>{name} holds no line-of-sight rates: it lacks the columns {missing}, and has {found}. Give the output of 'Import InSAR', or a table of EGMS's Basic or Calibrated product.</source>
<translation>{name} には視線方向速度がありません。列 {missing} がなく、あるのは {found} です。「InSAR のインポート」の出力、または EGMS の Basic か Calibrated プロダクトの表を指定してください。</translation>
</message>
<message>
<source>{name} holds several velocity solutions, at lines {lines}, which may be in different frames. Copy the one that you want into a file of its own.</source>
<translation>{name} には複数の速度解があり（{lines} 行目）、基準系が異なる可能性があります。必要なものを別のファイルにコピーしてください。</translation>
</message>
<message>
<source>{name} holds {size:,.0f} MB, and the limit is {limit:,.0f} MB. Check that it is the right file, or cut it down to the stations that you need.</source>
<translation>{name} は {size:,.0f} MB ありますが、上限は {limit:,.0f} MB です。正しいファイルか確認するか、必要な観測点だけに絞ってください。</translation>
</message>
<message>
<source>{name} is GLOBK output with positions but no velocities: it has no 'SUMMARY VELOCITY ESTIMATES'. Give the output of a run that estimates velocities.</source>
<translation>{name} は、位置だけで速度のないGLOBKの出力です（「SUMMARY VELOCITY ESTIMATES」がありません）。速度を推定した解析の出力を指定してください。</translation>
</message>
<message>
<source>{name} is a SINEX file with no velocities (VELX, VELY, VELZ), such as a daily or weekly solution of positions. Give a multi-year solution.</source>
<translation>{name} は、位置の日解や週解のような、速度（VELX、VELY、VELZ）のないSINEXファイルです。複数年の解を指定してください。</translation>
</message>
<message>
<source>{name} is a folder. Choose a file in it.</source>
<translation>{name} はフォルダです。その中のファイルを選んでください。</translation>
</message>
<message>
<source>{name} is an older field without {bands}, so they are taken as zero. That changes only the sigmas, and only of a large deformation or of a direction.</source>
<translation>{name} は {bands} を持たない古い場なので、これらをゼロとみなします。影響するのは、大きな変形または方向の標準偏差だけです。</translation>
</message>
<message>
<source>{name} is damaged and cannot be read. Make it anew.</source>
<translation>{name} は破損していて読み込めません。作成し直してください。</translation>
</message>
<message>
<source>{name} is empty. Check that it is the right file.</source>
<translation>{name} は空です。正しいファイルか確認してください。</translation>
</message>
<message>
<source>{name} is in the older MIDAS format of 24 columns, which has no coordinates. Give a current MIDAS file, or add latitude, longitude and height at the end of each row.</source>
<translation>{name} は、座標を含まない24列の旧MIDAS形式です。現行のMIDASファイルを指定するか、各行の末尾に緯度、経度、高さを追加してください。</translation>
</message>
<message>
<source>{name} is left out. {reason}</source>
<translation>{name} を除外しました。{reason}</translation>
</message>
<message>
<source>{name} is left out: the figure draws its own axes.</source>
<translation>図は独自に主ひずみ軸を描くため、{name} は除外しました。</translation>
</message>
<message>
<source>{name} is no format for a figure. Use .pdf, .svg or .png.</source>
<translation>{name} は図の形式ではありません。.pdf、.svg または .png を使ってください。</translation>
</message>
<message>
<source>{name} is no known vector format. Use .gpkg, for one.</source>
<translation>{name} は既知のベクタ形式ではありません。.gpkg などを使ってください。</translation>
</message>
<message>
<source>{name} is no raster format that can hold these values. Use .tif.</source>
<translation>{name} は、これらの値を保存できるラスタ形式ではありません。.tif を使ってください。</translation>
</message>
<message>
<source>{name} is not a FIELD raster: it has no bands named {needed}, only {found}. Run a strain-rate method with its FIELD output turned on, and give that raster.</source>
<translation>{name} は FIELD ラスタではありません。{needed} という名前のバンドがなく、あるのは {found} だけです。FIELD 出力を有効にしてひずみ速度の手法を実行し、そのラスタを指定してください。</translation>
</message>
<message>
<source>{name} is not a covariance file, or is damaged. ERRORS takes the file that 'Velocities from time series' writes with the method 'Plain line with network covariance'.</source>
<translation>{name} は共分散ファイルではないか、破損しています。ERRORS には、「時系列から速度を推定」が手法「直線近似（観測網の共分散付き）」で出力する同名の出力ファイルを指定します。</translation>
</message>
<message>
<source>{name} is not a file of velocities. It seems to be {kind}.</source>
<translation>{name} は速度のファイルではありません。{kind}のようです。</translation>
</message>
<message>
<source>{name} is not a folder. Choose the folder that holds the series.</source>
<translation>{name} はフォルダではありません。時系列の入っているフォルダを選んでください。</translation>
</message>
<message>
<source>{name} is not text: it seems to be {kind}. Give a text file, such as a table saved as CSV.</source>
<translation>{name} はテキストではなく、{kind}のようです。CSVで保存したテーブルなどのテキストファイルを指定してください。</translation>
</message>
<message>
<source>{name} is {value:g} km, but the stations are about {spacing:.3g} km apart and span {width:.0f} km, so the map may be meaningless. Check the unit, or leave it empty.</source>
<translation>{name}は{value:g} kmですが、観測点の間隔は約{spacing:.3g} km、観測網の幅は{width:.0f} kmのため、地図が意味をなさないおそれがあります。単位を確認するか、空欄にしてください。</translation>
</message>
<message>
<source>{name} is {value:g} km, which is no distance between stations. Leave it empty to have it chosen.</source>
<translation>{name} が {value:g} km ですが、観測点間の距離としてありえない値です。空欄にすると自動で選ばれます。</translation>
</message>
<message>
<source>{name} is {value:g}, but must be a positive number. Leave it empty to have it chosen.</source>
<translation>{name} が {value:g} ですが、正の数にしてください。空欄にすると自動で選ばれます。</translation>
</message>
<message>
<source>{name} lacks the bands {bands}, so some sigmas are left empty.</source>
<translation>{name} にはバンド {bands} がないため、一部の標準偏差は空になります。</translation>
</message>
<message>
<source>{name} seems to be {kind}. {message}</source>
<translation>{name} は{kind}のようです。{message}</translation>
</message>
<message>
<source>{name}, east: {rate:.2f} ± {sigma:.2f} mm/yr</source>
<translation>{name}、東向き: {rate:.2f} ± {sigma:.2f} mm/yr</translation>
</message>
<message>
<source>{name}, north: {rate:.2f} ± {sigma:.2f} mm/yr</source>
<translation>{name}、北向き: {rate:.2f} ± {sigma:.2f} mm/yr</translation>
</message>
<message>
<source>{output} has no style, because {file} holds that of {other}. Give it another name.</source>
<translation>{file} には {other} のスタイルが保存されているため、{output} にはスタイルがありません。別の名前を付けてください。</translation>
</message>
<message>
<source>{output} is empty: it needs two methods that map strain.</source>
<translation>{output} は空です。ひずみの分布図を作成する手法が2つ必要です。</translation>
</message>
<message>
<source>{output} would overwrite {input}. Choose another file for it.</source>
<translation>{output} が {input} を上書きしてしまいます。別のファイルを選んでください。</translation>
</message>
<message>
<source>{parameter} ({size} pixels) differs in size or place from {velocity} ({own} pixels). Give rasters of one track, or align them first, as with 'Warp (reproject)'.</source>
<translation>{parameter}（{size} ピクセル）は {velocity}（{own} ピクセル）と大きさまたは位置が異なります。同じトラックのラスタを指定するか、「再投影 (warp)」などで先に揃えてください。</translation>
</message>
<message>
<source>{parameter} cannot be 0. Leave it empty to have it chosen.</source>
<translation>{parameter} は0にできません。空欄にすると自動で選ばれます。</translation>
</message>
<message>
<source>{parameter} cannot be made: no track could be used, and too few stations that span an area have a vertical rate. {warnings}</source>
<translation>{parameter} を作成できません。使えるトラックがなく、上下速度を持つ面的に分布した観測点も少なすぎます。{warnings}</translation>
</message>
<message>
<source>{parameter} cannot be {value}. Give a number within its range, or leave it empty.</source>
<translation>{parameter} は {value} にできません。範囲内の数値を指定するか、空欄にしてください。</translation>
</message>
<message>
<source>{parameter} cannot be {value}: it was not found, or is of the wrong kind. Check the path or value.</source>
<translation>{parameter} に {value} は指定できません。見つからないか、種類が正しくありません。パスまたは値を確認してください。</translation>
</message>
<message>
<source>{parameter} could not be opened as a layer: {value}. Check the path and the kind of file.</source>
<translation>{parameter} をレイヤとして開けませんでした: {value}。パスとファイルの種類を確認してください。</translation>
</message>
<message>
<source>{parameter} could not be opened as a raster: {value}. Check the path and the kind of file.</source>
<translation>{parameter} をラスタとして開けませんでした: {value}。パスとファイルの種類を確認してください。</translation>
</message>
<message>
<source>{parameter} has no CRS, and its coordinates are not degrees. Set the layer's CRS.</source>
<translation>{parameter} にはCRSがなく、座標も度単位ではありません。レイヤのCRSを設定してください。</translation>
</message>
<message>
<source>{parameter} has no CRS. Assign one in the layer's properties.</source>
<translation>{parameter} にはCRSがありません。レイヤのプロパティで設定してください。</translation>
</message>
<message>
<source>{parameter} has no CRS. It is taken to be in degrees.</source>
<translation>{parameter} にはCRSがありません。座標は度単位とみなします。</translation>
</message>
<message>
<source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
<translation>{parameter} の面積が0です。西,東,南,北 の順に指定するか、空欄にしてください。</translation>
</message>
<message>
<source>{parameter} has several bands. The first was read.</source>
<translation>{parameter} には複数のバンドがあります。最初のバンドを読みました。</translation>
</message>
<message>
<source>{parameter} holds lines or polygons, but must hold points. Choose a point layer or a table.</source>
<translation>{parameter} にはラインまたはポリゴンが含まれていますが、ポイントである必要があります。ポイントレイヤまたはテーブルを選んでください。</translation>
</message>
<message>
<source>{parameter} holds no lines. Check the layer and its selection.</source>
<translation>{parameter} にラインがありません。レイヤとその選択を確認してください。</translation>
</message>
<message>
<source>{parameter} holds no polygons. Check the layer and its selection.</source>
<translation>{parameter} にポリゴンがありません。レイヤとその選択を確認してください。</translation>
</message>
<message>
<source>{parameter} is '{value}', which is no date. Write it as 2015-12-31, or as a decimal year.</source>
<translation>{parameter} の「{value}」は日付ではありません。2015-12-31 の形式または小数年で入力してください。</translation>
</message>
<message>
<source>{parameter} is needed, but was left empty.</source>
<translation>{parameter} は必須ですが、空欄になっています。</translation>
</message>
<message>
<source>{parameter} is no known CRS: {value}. Give a code such as EPSG:4326, or leave it empty.</source>
<translation>{parameter} は既知のCRSではありません: {value}。EPSG:4326 などのコードを指定するか、空欄にしてください。</translation>
</message>
<message>
<source>{parameter} is not on the Earth. Give it as west,east,south,north [EPSG:code], with the CRS that its numbers are in.</source>
<translation>{parameter} が地球上にありません。数値のCRSを添えて、西,東,南,北 [EPSG:コード] の形式で指定してください。</translation>
</message>
<message>
<source>{parameter} is wholly off the map, or in its masked part. {name} covers about longitudes {west:.0f}° to {east:.0f}° and latitudes {south:.0f}° to {north:.0f}°. Check the layer and its CRS.</source>
<translation>{parameter} は、全体が分布図の範囲外か、マスクされた部分にあります。{name} の範囲は、およそ経度 {west:.0f}°～{east:.0f}°、緯度 {south:.0f}°～{north:.0f}° です。レイヤとそのCRSを確認してください。</translation>
</message>
<message>
<source>{parameter} is {value}, but must be a number {bounds}.</source>
<translation>{parameter} が {value} ですが、数値 {bounds} を指定してください。</translation>
</message>
<message>
<source>{parameter} is {value}, but must be among {options}.</source>
<translation>{parameter} が {value} ですが、{options} の中から指定してください。</translation>
</message>
<message>
<source>{parameter} lacks the fields {names}. Give the output of 'Strain on faults' alone, or 'Strain at points' together with the sources.</source>
<translation>{parameter} にフィールド {names} がありません。「断層上のひずみ速度」の出力だけ、または「指定地点のひずみ速度」と力源を一緒に指定してください。</translation>
</message>
<message>
<source>{parameter} needs vertical rates at {count} stations or more. Choose their column under 'Up velocity' (VU_FIELD), or give InSAR tracks (LOS).</source>
<translation>{parameter} には {count} 観測点以上の上下速度が必要です。「上下速度」(VU_FIELD) で列を選ぶか、InSAR トラック (LOS) を指定してください。</translation>
</message>
<message>
<source>{parameter} takes point layers and tables, and {value} is neither. Turn a raster into points with 'Import InSAR'.</source>
<translation>{parameter} にはポイントレイヤか表を指定しますが、{value} はどちらでもありません。ラスタは「InSAR のインポート」でポイントに変換してください。</translation>
</message>
<message>
<source>{part}: {message}</source>
<translation>{part}: {message}</translation>
</message>
<message>
<source>{path} cannot be written: {reason}. Choose a folder that you may write to, and remove the file from any project or program that has it open.</source>
<translation>{path} に書き込めません: {reason}。書き込み可能なフォルダを選び、このファイルを開いているプロジェクトやプログラムがあれば、そこから外してください。</translation>
</message>
<message>
<source>{path} is a file. Give the name of a folder.</source>
<translation>{path} はファイルです。フォルダ名を指定してください。</translation>
</message>
<message>
<source>{path} is a folder. Give the name of a file.</source>
<translation>{path} はフォルダです。ファイル名を指定してください。</translation>
</message>
<message>
<source>{peak}: {size:g} ± {sigma:g} {unit}, at longitude {lon:.2f}°, latitude {lat:.2f}°.</source>
<translation>{peak}：{size:g} ± {sigma:g} {unit}（経度 {lon:.2f}°、緯度 {lat:.2f}°）。</translation>
</message>
<message>
<source>{place} ({name})</source>
<translation>{place}（{name}）</translation>
</message>
<message>
<source>{place}: {reason}</source>
<translation>{place}: {reason}</translation>
</message>
<message>
<source>{points:,} points on {dates:,} dates exceed the limit of {limit:,} rows. Give fewer points, or raise {interval}.</source>
<translation>{points:,} 地点 × {dates:,} 日付は上限の {limit:,} 行を超えます。地点を減らすか、{interval}を大きくしてください。</translation>
</message>
<message>
<source>{present} has no effect without {absent}.</source>
<translation>{present} は、{absent} を指定しないと効果がありません。</translation>
</message>
<message>
<source>{rate:g} {unit} or more
Outward: extension
Inward: contraction
Pale: not reliable</source>
<translation>{rate:g} {unit} 以上
外向き：伸長
内向き：短縮
淡色：信頼性低</translation>
</message>
<message>
<source>{rejected} of {count} stations were rejected.</source>
<translation>{count} 観測点のうち {rejected} 点を棄却しました。</translation>
</message>
<message>
<source>{reliable} of {count} segments have a reliable rate.</source>
<translation>{count} 個中 {reliable} 個のセグメントで、ひずみ速度が信頼できます。</translation>
</message>
<message>
<source>{resolved} The faults carry {share:.0%} of the deformation.</source>
<translation>{resolved}変形の {share:.0%} を断層が担っています。</translation>
</message>
<message>
<source>{role} of {count:,} faults: from the column '{name}'.</source>
<translation>断層 {count:,} 本の{role}: 列「{name}」から。</translation>
</message>
<message>
<source>{share:.0%} of the stations have too few others within reach, so the map has gaps. Raise 'Smoothing distance' (DISTANCE), or leave it empty.</source>
<translation>{share:.0%} の観測点では、届く範囲にある他の観測点が少なすぎるため、分布図に欠損があります。「平滑化距離」(DISTANCE) を大きくするか、空欄にしてください。</translation>
</message>
<message>
<source>{share:.0%} of track {name} lies too far from the stations to be used.</source>
<translation>トラック {name} の {share:.0%} は観測点から遠すぎて使えません。</translation>
</message>
<message>
<source>{stations} stations cannot make {count} blocks, since a rotation needs two. Set 'Number of blocks' (BLOCKS) from 1 to {most}, or leave it empty.</source>
<translation>回転の推定には2点必要なため、観測点 {stations} 点では {count} 個のブロックを作れません。「ブロック数」(BLOCKS) を 1～{most} にするか、空欄にしてください。</translation>
</message>
<message>
<source>{tile}, the fullest, as an example:</source>
<translation>例として、観測点が最も多い {tile} を示します:</translation>
</message>
<message>
<source>{triangles} triangles have a strain. {thin} are masked as thinner than {angle:g}°, and {across_empty_ground} as crossing empty ground.</source>
<translation>{triangles} 個の三角形でひずみを求めました。{thin} 個は最小角が {angle:g}° 未満のため、{across_empty_ground} 個は観測点の空白域をまたぐため、マスクしました。</translation>
</message>
<message>
<source>{unit} of displacement</source>
<translation>変位（{unit}）</translation>
</message>
<message>
<source>μ, the shear modulus of the crust.</source>
<translation>地殻の剛性率（せん断弾性率）μ です。</translation>
</message>
<message>
<source>σ across</source>
<translation>σ 直交成分</translation>
</message>
<message>
<source>σ along</source>
<translation>σ 平行成分</translation>
</message>
<message>
<source>χ² per degree of freedom</source>
<translation>自由度あたりの χ²</translation>
</message>
<message>
<source>χ², with the stated sigmas</source>
<translation>入力の標準偏差による χ²</translation>
</message>
<message>
<source>−2 ln likelihood, above the least</source>
<translation>−2 ln 尤度（最小値との差）</translation>
</message>
</context>
</TS>
