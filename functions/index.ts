// One entry lets webpack join every module into one scope, so the hot loops call each other directly.
import './solver';
import './sensitivity';
import './decisions';
import './explanations';
import './plant';
import './wheel';
import './uncertainty';
import './orders';
import './views';
